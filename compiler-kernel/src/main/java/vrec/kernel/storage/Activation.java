package vrec.kernel.storage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vrec.frontend.model.Access;
import vrec.frontend.model.Body;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Action;
import vrec.kernel.psm.Construct;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Psm;
import vrec.kernel.psm.Schedule;
import vrec.kernel.psm.Task;

/**
 * One copy of a body in the running program: the System's, an arm's, or a lane's. It owns the cells
 * of that body's own variables.
 */
public final class Activation {
  private final @Nullable Activation outer;
  private final Optional<Construct> construct;
  private final Schedule schedule;
  private final Set<Variable> own;
  private final Set<Variable> slotted;
  private final Map<Variable, Cell> slotCells;
  private final Map<Variable, String> buffers = new HashMap<>();
  private final Map<Object, Cell> cells = new HashMap<>();
  private final Map<Construct, List<Activation>> inner = new HashMap<>();
  private final Map<Node, Construct> constructs = new HashMap<>();
  private final List<Cell> allCells;

  private Activation(
      @Nullable Activation outer,
      Optional<Construct> construct,
      Body body,
      Schedule schedule,
      Set<Variable> slotted,
      Map<Variable, Cell> slotCells) {
    this.outer = outer;
    this.construct = construct;
    this.schedule = schedule;
    this.slotted = slotted;
    this.slotCells = slotCells;
    allCells = outer == null ? new ArrayList<>() : outer.allCells;
    own = body.locals();
    construct.ifPresent(present -> present.seeks().forEach(seek -> own.add(seek.counter())));
    for (Task task : schedule.tasks()) {
      if (task.action() instanceof Action.Fire fire) {
        buffers.putAll(fire.buffers());
      }
    }
  }

  /** Lays out a verified PSM. A cell lies on the module of the first task that uses it. */
  public static Activation layOut(Psm psm) {
    Activation root =
        new Activation(
            null, Optional.empty(), psm.model().body(), psm.schedule(), Set.of(), Map.of());
    root.allocate();
    return root;
  }

  private void allocate() {
    for (Task task :
        schedule.tasks().stream().sorted(Comparator.comparingInt(Task::order)).toList()) {
      if (!(task.action() instanceof Action.Part part)) {
        task.action().accesses().stream()
            .map(Access::variable)
            .filter(variable -> variable.kind() != Variable.Kind.STREAM)
            .forEach(variable -> cell(variable, task.thread().module()));
      } else if (!inner.containsKey(part.construct())) {
        Construct nested = part.construct();
        constructs.put(nested.node(), nested);
        Set<Variable> outlasting = nested.outlasting();
        Map<Variable, Cell> claimed = new HashMap<>();
        inner.put(
            nested,
            IntStream.range(0, nested.inner().size())
                .mapToObj(
                    k ->
                        new Activation(
                            this,
                            Optional.of(nested),
                            nested.body(k),
                            nested.inner().get(k),
                            outlasting,
                            nested.shape().isClaimed() ? claimed : new HashMap<>()))
                .toList());
        inner(nested).forEach(Activation::allocate);
      }
    }
  }

  /** The cell that a variable has for the tasks of this body. */
  public Cell cell(Variable variable) {
    return cell(
        variable, schedule.threads().keySet().stream().findFirst().map(ThreadId::module).orElse(0));
  }

  private Cell cell(Variable variable, int module) {
    if (outer != null && !own.contains(variable)) {
      return outer.cell(variable, module);
    }
    if (slotted.contains(variable)) {
      LoopShape shape = construct.orElseThrow().shape();
      return slotCells.computeIfAbsent(
          variable,
          unused ->
              add(new Cell(variable, Math.max(shape.slots(), shape.perTurn()), construct, module)));
    }
    String buffer = buffers.get(variable);
    return cells.computeIfAbsent(
        buffer == null ? variable : buffer,
        unused ->
            add(
                new Cell(
                    buffer == null
                        ? variable
                        : Variable.signal(buffer, variable.type(), variable.size()),
                    1,
                    Optional.empty(),
                    module)));
  }

  private Cell add(Cell cell) {
    allCells.add(cell);
    return cell;
  }

  public Activation outer() {
    return requireNonNull(outer);
  }

  /** The loop or branch whose body this is; empty for the System. */
  public Optional<Construct> construct() {
    return construct;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** How one of this body's loops is scheduled. */
  public Construct constructOf(Node node) {
    return requireNonNull(constructs.get(node));
  }

  /** The lanes or arms of one of this body's constructs. */
  public List<Activation> inner(Construct nested) {
    return requireNonNull(inner.get(nested));
  }

  /** The bytes that the whole program holds on each module. */
  public SortedMap<Integer, Long> bytesByModule() {
    SortedMap<Integer, Long> bytes = new TreeMap<>();
    allCells.forEach(
        cell -> bytes.merge(cell.module(), cell.variable().sizeBytes() * cell.copies(), Long::sum));
    return bytes;
  }
}
