package vrec.kernel.place;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Node;
import vrec.frontend.model.Variable;
import vrec.hwdesc.Platform;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.psm.Piece;

/**
 * One body as a scheduling problem: jobs, what each takes on each thread, and what each must
 * follow. Jobs are numbered in an order that respects that.
 */
public final class Problem {
  /** The time of a job on a thread that cannot run it. */
  public static final long NEVER = -1;

  /** Beyond this, finding implied edges would cost more than it saves. */
  private static final int MAX_REDUCED = 4000;

  /** A block, a piece of one, or a loop or branch with the shapes that fit the machine. */
  public record Job(Node node, Piece piece, List<Shape> shapes) {}

  /**
   * For each job, its neighbours on one side, and how long data takes to cross between two modules.
   */
  public static final class Edges {
    public final int[][] jobs;
    public final long[][] transfers;

    private Edges(List<? extends Map<Integer, Long>> edges) {
      jobs =
          edges.stream()
              .map(map -> map.keySet().stream().mapToInt(job -> job).toArray())
              .toArray(int[][]::new);
      transfers =
          edges.stream()
              .map(map -> map.values().stream().mapToLong(time -> time).toArray())
              .toArray(long[][]::new);
    }
  }

  public final Machine machine;
  public final List<Job> jobs = new ArrayList<>();
  public final Edges before;
  public final Edges after;

  /** By job and thread; for a loop or branch, of its shape with one thread. */
  public final long[][] times;

  /**
   * {@code cuts} says into how many pieces each block goes; {@code shapes} gives those of a loop or
   * branch.
   */
  public Problem(
      Body body,
      DependencyGraph graph,
      Machine machine,
      Map<Block, Integer> cuts,
      Function<Node, List<Shape>> shapes) {
    this.machine = machine;
    Map<Node, int[]> ranges = new HashMap<>();
    List<SortedMap<Integer, Long>> incoming = new ArrayList<>();
    for (Node node : body.nodes()) {
      int first = jobs.size();
      if (node instanceof Block block) {
        Cutting.pieces(block, cuts.getOrDefault(block, 1))
            .forEach(piece -> jobs.add(new Job(block, piece, List.of())));
      } else {
        jobs.add(
            new Job(node, Piece.WHOLE, shapes.apply(node).stream().filter(this::fits).toList()));
      }
      ranges.put(node, new int[] {first, jobs.size()});
      List<DependencyGraph.Dependency> dependencies = graph.of(node);
      jobs.subList(first, jobs.size())
          .forEach(job -> incoming.add(edgesInto(job, dependencies, ranges)));
    }
    if (jobs.size() <= MAX_REDUCED) {
      dropImplied(incoming);
    }
    List<SortedMap<Integer, Long>> outgoing =
        Stream.<SortedMap<Integer, Long>>generate(TreeMap::new).limit(jobs.size()).toList();
    IntStream.range(0, jobs.size())
        .forEach(
            job ->
                incoming
                    .get(job)
                    .forEach((earlier, transfer) -> outgoing.get(earlier).put(job, transfer)));
    before = new Edges(incoming);
    after = new Edges(outgoing);
    Map<List<Object>, long[]> known = new HashMap<>();
    times =
        jobs.stream()
            .map(
                job ->
                    job.node() instanceof Block block
                        ? known.computeIfAbsent(
                            List.of(block.signature(), job.piece().size()), unused -> timesOf(job))
                        : timesOf(job))
            .toArray(long[][]::new);
  }

  private boolean fits(Shape shape) {
    Map<Integer, Long> needed =
        shape.step().threads().stream()
            .collect(Collectors.groupingBy(machine::kindOf, Collectors.counting()));
    return needed.entrySet().stream()
        .allMatch(entry -> machine.threadsOf(entry.getKey()).size() >= entry.getValue());
  }

  private SortedMap<Integer, Long> edgesInto(
      Job job, List<DependencyGraph.Dependency> dependencies, Map<Node, int[]> ranges) {
    SortedMap<Integer, Long> edges = new TreeMap<>();
    boolean crosses =
        IntStream.range(0, machine.size())
            .anyMatch(thread -> machine.module(thread) != machine.module(0));
    for (DependencyGraph.Dependency dependency : dependencies) {
      Variable variable = dependency.variable().orElseThrow();
      Piece wanted = job.piece().shareOf(job.node(), variable);
      int[] range = requireNonNull(ranges.get(dependency.from()));
      for (int earlier = range[0]; earlier < range[1]; earlier++) {
        Piece given = jobs.get(earlier).piece().shareOf(dependency.from(), variable);
        if (given.overlaps(wanted)) {
          boolean travels = crosses && dependency.coupling() == DependencyGraph.Coupling.MESSAGE;
          edges.merge(
              earlier,
              travels
                  ? machine.platform().hardware().transferTime(given.commonBytes(wanted, variable))
                  : 0,
              Math::max);
        }
      }
    }
    return edges;
  }

  /** An edge without a transfer time says nothing if a longer path joins its ends. */
  private static void dropImplied(List<SortedMap<Integer, Long>> incoming) {
    List<BitSet> ancestors = new ArrayList<>();
    for (SortedMap<Integer, Long> edges : incoming) {
      BitSet indirect = new BitSet();
      edges.keySet().forEach(earlier -> indirect.or(ancestors.get(earlier)));
      edges.entrySet().removeIf(edge -> edge.getValue() == 0 && indirect.get(edge.getKey()));
      edges.keySet().forEach(indirect::set);
      ancestors.add(indirect);
    }
  }

  private long[] timesOf(Job job) {
    return IntStream.range(0, machine.size())
        .mapToLong(
            thread ->
                job.node() instanceof Block block
                    ? machine
                        .platform()
                        .costs(block.signature(), job.piece().size(), machine.module(thread))
                        .stream()
                        .mapToLong(Platform.Cost::time)
                        .findFirst()
                        .orElse(NEVER)
                    : serialShape(job, thread).map(Shape::time).orElse(NEVER))
        .toArray();
  }

  Optional<Shape> serialShape(Job job, int thread) {
    return job.shapes().stream()
        .filter(
            shape ->
                shape.width() == 1 && machine.kindOf(shape.step().lead()) == machine.kind(thread))
        .findFirst();
  }

  public int size() {
    return jobs.size();
  }

  /** Jobs and edges together: what one pass over the problem costs. */
  public long extent() {
    return size() + Stream.of(before.jobs).mapToLong(edges -> edges.length).sum();
  }

  /** The least that a job can take, in any of its shapes. */
  public long leastTime(int job) {
    return LongStream.concat(
            LongStream.of(times[job]).filter(time -> time != NEVER),
            jobs.get(job).shapes().stream().mapToLong(Shape::time))
        .min()
        .orElse(NEVER);
  }

  public boolean isFeasible() {
    return IntStream.range(0, size()).allMatch(job -> leastTime(job) != NEVER);
  }

  /** Whether all jobs are blocks, so that the problem's times are exactly the schedule's. */
  public boolean isFlat() {
    return jobs.stream().allMatch(job -> job.node() instanceof Block);
  }

  public boolean hasTransfers() {
    return Stream.of(before.transfers).flatMapToLong(LongStream::of).anyMatch(time -> time > 0);
  }

  /** Whether the thread that a job gets makes no difference to any time. */
  public boolean isUniform() {
    return !hasTransfers()
        && machine.synchronizesFreely()
        && Stream.of(times)
            .allMatch(row -> LongStream.of(row).allMatch(time -> time == row[0] && time != NEVER));
  }

  /** Every time in the problem, and so in any solution, is a multiple of this. */
  public long granularity() {
    LongStream sync =
        IntStream.range(0, machine.size())
            .mapToObj(thread -> new long[] {machine.signalTime(thread), machine.waitTime(thread)})
            .flatMapToLong(LongStream::of);
    LongStream shapes = jobs.stream().flatMap(job -> job.shapes().stream()).mapToLong(Shape::time);
    LongStream rest =
        Stream.concat(Stream.of(times), Stream.of(before.transfers)).flatMapToLong(LongStream::of);
    return Math.max(
        1,
        LongStream.concat(LongStream.concat(sync, shapes), rest)
            .filter(time -> time > 0)
            .reduce(0, Problem::gcd));
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
