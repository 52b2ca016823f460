<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vrec</groupId>
    <artifactId>vrec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vrec-cli</artifactId>
  <description>The vrec command</description>

  <dependencies>
    <dependency>
      <groupId>vrec</groupId>
      <artifactId>vrec-codegen-java</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>vrec</groupId>
      <artifactId>vrec-radio-library</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
