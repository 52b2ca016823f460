package vrec.frontend.model;

import java.util.List;
import java.util.Optional;
import vrec.frontend.primitive.Pin;
import vrec.frontend.primitive.PrimitiveType;
import vrec.frontend.primitive.Role;
import vrec.frontend.primitive.Signature;

/** One use of a primitive. */
public final class Block implements Node {
  private final Label label;
  private final Signature signature;
  private final List<Binding> bindings;
  private final List<Access> accesses;

  /** {@code bindings} follow the primitive's pins, less any optional one that is unlinked. */
  public Block(Label label, Signature signature, List<Binding> bindings) {
    this.label = label;
    this.signature = signature;
    this.bindings = List.copyOf(bindings);
    accesses =
        Access.merge(
            bindings.stream()
                .map(binding -> new Access(binding.variable(), binding.pin().role().writes()))
                .toList());
  }

  @Override
  public Label label() {
    return label;
  }

  public Signature signature() {
    return signature;
  }

  public PrimitiveType type() {
    return signature.type();
  }

  public List<Binding> bindings() {
    return bindings;
  }

  public Optional<Binding> binding(Pin pin) {
    return bindings.stream().filter(binding -> binding.pin().equals(pin)).findFirst();
  }

  @Override
  public List<Access> accesses() {
    return accesses;
  }

  @Override
  public List<Variable> outputs() {
    return bindings.stream()
        .filter(binding -> binding.pin().role() == Role.OUT)
        .map(Binding::variable)
        .toList();
  }

  @Override
  public List<Body> bodies() {
    return List.of();
  }
}
