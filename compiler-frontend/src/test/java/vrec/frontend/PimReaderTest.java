package vrec.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrec.frontend.elaborate.PimReader;
import vrec.frontend.expression.Rational;
import vrec.frontend.model.Model;
import vrec.frontend.model.Node;
import vrec.frontend.primitive.Catalogue;
import vrec.frontend.print.ModelWriter;
import vrec.frontend.source.Code;
import vrec.frontend.source.Diagnostic;
import vrec.frontend.source.Mistake;
import vrec.frontend.source.SourceFile;
import vrec.frontend.xml.XmlElement;
import vrec.frontend.xml.XmlReader;
import vrec.frontend.xml.XmlWriter;

class PimReaderTest {
  private static final String BOXES =
      """
      <Memory Name="R" Type="T_SInt32"/>
      <Primitive Class="Get"><MemoryLink Name="M" Access="ReadOnly"/><OutPort Name="Z" Type="T_SInt32"/></Primitive>
      <Primitive Class="Put"><Parameter Name="P" Value="0"/><MemoryLink Name="M" Access="ReadWrite"/></Primitive>
      <Primitive Class="Use"><InPort Name="X" Type="T_SInt32"/></Primitive>
      """;
  private static final String BRANCH =
      """
      <Block Name="a" Class="Put" M="R"/><Block Name="b" Class="Get" M="R"/><Block Name="e" Class="EndSelect"/><Block Name="u" Class="Use"/>
      <Signal From="s.Case0" To="a.Start"/><Signal From="a.Done" To="e.Case0"/><Signal From="s.Default" To="b.Start"/><Signal From="b.Z" To="e.Default"/><Signal From="e.Z" To="u.X"/>
      """;

  private static Model read(String content) {
    return parse("<System Name='m'>" + BOXES + content + "</System>");
  }

  private static Model parse(String text) {
    return PimReader.read(
        XmlReader.parse(new SourceFile("m.xml", text)), Map.of(), new Catalogue(List.of()));
  }

  private static List<String> names(Model model) {
    return model.body().allNodes().stream().map(Node::name).toList();
  }

  private static List<Code> codes(String content) {
    return assertThrows(Mistake.class, () -> read(content)).diagnostics().stream()
        .map(Diagnostic::code)
        .toList();
  }

  @Test
  void parametersAreLookedUpOutwardButNotAroundALibraryModule() {
    Model model =
        read(
            """
            <Parameter Name="N" Value="1"/>
            <Module Class="L"><Parameter Name="K" Value="5"/><MemoryLink Name="M"/><Block Name="p" Class="Put" P="$N + $K" M="M"/></Module>
            <Module Name="o"><Parameter Name="N" Value="$N + 100"/><Block Name="l" Class="L" K="$N * 10" M="R"/></Module>
            """);
    assertEquals(List.of("o/l/p"), names(model));
    assertEquals(
        Rational.of(1011), model.body().allBlocks().get(0).signature().parameters().get("P"));
  }

  @Test
  void aStaticBranchLeavesOnlyItsArm() {
    assertEquals(
        List.of("a", "u"), names(read("<Block Name='s' Class='Select' Case='0'/>" + BRANCH)));
    assertEquals(
        List.of("b", "u"), names(read("<Block Name='s' Class='Select' Case='3'/>" + BRANCH)));
  }

  @Test
  void armsDoNotRaceWithEachOtherButDoWithTheRest() {
    String select =
        "<Block Name='s' Class='Select'><MemoryLink Name='Case' Link='R'/></Block>" + BRANCH;
    assertEquals(List.of("s", "a", "b", "u"), names(read(select)));
    assertEquals(List.of(Code.RACE), codes(select + "<Block Name='g' Class='Get' M='R'/>"));
  }

  @Test
  void precedenceLeadsThroughPlainModules() {
    assertEquals(
        List.of("b", "a"),
        names(
            read(
                "<Block Name='a' Class='Put' M='R'/><Block Name='b' Class='Put' M='R'/><Module"
                    + " Name='w'/><Signal From='b.Done' To='w.Start'/><Signal From='w.Done'"
                    + " To='a.Start'/>")));
  }

  @Test
  void independentErrorsComeTogetherAndOthersDoNotFollowFromThem() {
    assertEquals(
        List.of(Code.DIVISION_BY_ZERO, Code.UNKNOWN_CLASS, Code.UNKNOWN_MEMORY, Code.OPEN_INPUT),
        codes(
            """
            <Parameter Name="N" Value="1/0"/><Block Name="p" Class="Put" P="$N" M="R"/>
            <Block Name="x" Class="Gett"/><Block Name="u" Class="Use"/><Signal From="x.Z" To="u.X"/>
            <Block Name="g" Class="Get" M="Q"/>
            <Block Name="v" Class="Use"/>
            """));
  }

  @Test
  void aWrittenModelReadsBackTheSame() {
    UnaryOperator<String> rewritten =
        text -> {
          XmlWriter xml = new XmlWriter().start("System", "Name", "m");
          ModelWriter.write(parse(text), xml);
          return xml.end().text();
        };
    String once =
        rewritten.apply(
            "<System Name='m'>"
                + BOXES
                + "<Module Name='a.&quot;&lt;&#10;'><Parameter Name='VRE_CONST_FOR'"
                + " Value='3'/><Block Name='s' Class='Select'><MemoryLink Name='Case'"
                + " Link='R'/></Block>"
                + BRANCH
                + "</Module></System>");
    assertEquals(once, rewritten.apply(once));
    assertEquals(List.of("a.\"<\n", "s", "a", "b", "u"), names(parse(once)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true",
    "UTF-16LE,UTF-8,true",
    "UTF-16BE,UTF-16,false",
    "UTF-32LE,UTF-32,true",
    "windows-1252,windows-1252,false",
    "UTF-8,UTF-16,false"
  })
  void anyEncodingGivesTheSameText(
      String actual, String declared, boolean marked, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.xml"),
            (marked ? "\uFEFF" : "")
                + "\r\n<?xml version='1.0' encoding='"
                + declared
                + "'?>\r<system name='Größe'/>",
            Charset.forName(actual));
    XmlElement root = XmlReader.parse(SourceFile.read(file));
    assertEquals(
        "Größe 3:15",
        root.get("Name") + " " + root.span("Name").line() + ":" + root.span("Name").column());
  }
}
