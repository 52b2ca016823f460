package vrec.frontend.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import vrec.frontend.expression.Rational;

/** A Select whose choice is made at run time, with its arms and its EndSelect. */
public final class Branch implements Node {
  /**
   * One alternative.
   *
   * @param value the case that chooses it; empty for the default
   * @param share how often it is taken, as a weight among the arms
   * @param result what it sends to the EndSelect, unless that is a trigger
   */
  public record Arm(
      Label label, OptionalLong value, Rational share, Body body, Optional<Result> result) {
    /** The port of the Select that starts it. */
    public String port() {
      return value.isPresent() ? "Case" + value.getAsLong() : "Default";
    }
  }

  private final Label label;
  private final Label end;
  private final Variable selector;
  private final List<Arm> arms;
  private final List<Variable> outputs;
  private final List<Access> accesses;

  public Branch(Label label, Label end, Variable selector, List<Arm> arms) {
    this.label = label;
    this.end = end;
    this.selector = selector;
    this.arms = List.copyOf(arms);
    outputs =
        arms.stream().flatMap(arm -> arm.result().stream()).map(Result::outer).limit(1).toList();
    List<Access> all = new ArrayList<>(List.of(new Access(selector, false)));
    for (Arm arm : arms) {
      all.addAll(
          arm.body()
              .outerAccesses(
                  arm.result().stream().map(result -> new Access(result.inner(), false)).toList()));
    }
    outputs.forEach(output -> all.add(new Access(output, true)));
    accesses = Access.merge(all);
  }

  /** The Select's. */
  @Override
  public Label label() {
    return label;
  }

  /** The EndSelect's label. */
  public Label end() {
    return end;
  }

  /** The memory or signal whose first element is the case. */
  public Variable selector() {
    return selector;
  }

  /** In the order of their values, the default last. */
  public List<Arm> arms() {
    return arms;
  }

  /** The share of the runs that take an arm. */
  public double weight(int arm) {
    double total = arms.stream().mapToDouble(other -> other.share().toDouble()).sum();
    return total == 0 ? 1.0 / arms.size() : arms.get(arm).share().toDouble() / total;
  }

  /** An arm that is a single block or loop is already named by it. */
  @Override
  public String pathTo(int body) {
    Arm arm = arms.get(body);
    return arm.body().nodes().size() == 1
            && arm.body().nodes().get(0).name().equals(arm.label().name())
        ? ""
        : arm.label().name() + "/";
  }

  @Override
  public List<Access> accesses() {
    return accesses;
  }

  @Override
  public List<Variable> outputs() {
    return outputs;
  }

  @Override
  public List<Body> bodies() {
    return arms.stream().map(Arm::body).toList();
  }
}
