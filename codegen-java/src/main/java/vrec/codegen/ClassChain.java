package vrec.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * A generated class that may outgrow a class file. When it is full, what it has becomes a
 * superclass, so members keep their plain names. A member must be added after those that it uses.
 */
final class ClassChain {
  /**
   * In statements. Each takes a few entries of the constant pool, and a field's up to 200 bytes of
   * the constructor.
   */
  private static final int CAPACITY = 3000;

  private static final int FIELD_WEIGHT = 10;

  private final ClassName name;
  private final Map<String, TypeName> arguments;
  private final List<TypeSpec> done = new ArrayList<>();
  private TypeName superclass;
  private MethodSpec.Builder constructor;
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private int weight;

  /** {@code arguments} are the constructor's; {@code superCall} starts the first class's. */
  ClassChain(
      ClassName name, TypeName superclass, Map<String, TypeName> arguments, CodeBlock superCall) {
    this.name = name;
    this.superclass = superclass;
    this.arguments = arguments;
    constructor = constructor(superCall);
  }

  private MethodSpec.Builder constructor(CodeBlock superCall) {
    MethodSpec.Builder builder = MethodSpec.constructorBuilder().addCode(superCall);
    arguments.forEach((argument, type) -> builder.addParameter(type, argument));
    return builder;
  }

  void addConstant(TypeName type, String field, CodeBlock value) {
    makeRoom(FIELD_WEIGHT);
    fields.add(FieldSpec.builder(type, field, Modifier.FINAL).initializer(value).build());
  }

  /** For a value that needs the constructor's arguments. */
  void addConstructed(TypeName type, String field, CodeBlock value) {
    makeRoom(FIELD_WEIGHT);
    fields.add(FieldSpec.builder(type, field, Modifier.FINAL).build());
    constructor.addCode("this.$L = $L;\n", field, value);
  }

  void addVariable(TypeName type, String field) {
    makeRoom(1);
    fields.add(FieldSpec.builder(type, field).build());
  }

  void addMethod(MethodSpec method, int statements) {
    makeRoom(statements + 1);
    methods.add(method);
  }

  private void makeRoom(int more) {
    if (weight + more > CAPACITY) {
      ClassName part = name.peerClass(name.simpleName() + "_part" + (done.size() + 1));
      done.add(build(part).addModifiers(Modifier.ABSTRACT).build());
      superclass = part;
      constructor =
          constructor(CodeBlock.of("super($L);\n", String.join(", ", arguments.keySet())));
      fields.clear();
      methods.clear();
      weight = 0;
    }
    weight += more;
  }

  private TypeSpec.Builder build(ClassName as) {
    // Callers first reads best, and they were added last.
    List<MethodSpec> topDown = new ArrayList<>(methods);
    Collections.reverse(topDown);
    return TypeSpec.classBuilder(as)
        .superclass(superclass)
        .addFields(fields)
        .addMethod(constructor.build())
        .addMethods(topDown);
  }

  List<TypeSpec> finish(String purpose) {
    done.add(build(name).addModifiers(Modifier.FINAL).addJavadoc("$L\n", purpose).build());
    return done;
  }
}
