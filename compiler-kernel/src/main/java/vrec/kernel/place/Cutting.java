package vrec.kernel.place;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.hwdesc.Platform;
import vrec.hwdesc.Time;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.psm.Piece;

/**
 * Chooses which element-wise blocks to cut. A chain of them is cut as a whole and at the same
 * places, so that each piece needs just one piece before it.
 */
public final class Cutting {
  /**
   * Pieces start on a multiple of this where they are long enough, which suits every vector unit.
   */
  private static final int ALIGNMENT = 16;

  /** More pieces than this in one body would cost more compile time than they could repay. */
  private static final int MAX_PIECES = 20_000;

  private Cutting() {}

  static List<Piece> pieces(Block block, int count) {
    int length = block.signature().length();
    int unit =
        length % ((long) ALIGNMENT * count) == 0 || length / count >= 8 * ALIGNMENT ? ALIGNMENT : 1;
    IntUnaryOperator border =
        k -> k == count ? length : (int) ((long) length * k / count) / unit * unit;
    return IntStream.range(0, count)
        .mapToObj(k -> new Piece(border.applyAsInt(k), border.applyAsInt(k + 1), length))
        .toList();
  }

  /**
   * Cuts each chain into {@code most} pieces, or fewer where the last halving would save less than
   * it costs to synchronize.
   */
  public static Map<Block, Integer> choose(
      Body body, DependencyGraph graph, Machine machine, int most) {
    Map<Block, Integer> cuts = new HashMap<>();
    long total = 0;
    for (List<Block> chain : chains(body, graph)) {
      int count = Math.min(most, chain.get(0).signature().length());
      while (count > 1
          && time(chain, (count + 1) / 2, machine) - time(chain, count, machine)
              <= machine.leastHandOver()) {
        count = (count + 1) / 2;
      }
      total += (long) count * chain.size();
      for (Block block : count > 1 && total <= MAX_PIECES ? chain : List.<Block>of()) {
        cuts.put(block, count);
      }
    }
    return cuts;
  }

  private static long time(List<Block> chain, int count, Machine machine) {
    return chain.stream()
        .mapToLong(
            block ->
                machine.kinds().stream()
                    .flatMap(
                        kind ->
                            machine
                                .platform()
                                .costs(
                                    block.signature(),
                                    (block.signature().length() + count - 1) / count,
                                    kind)
                                .stream())
                    .mapToLong(Platform.Cost::time)
                    .min()
                    .orElse(0))
        .reduce(0, Time::plus);
  }

  private static Collection<List<Block>> chains(Body body, DependencyGraph graph) {
    List<Block> cuttable =
        body.nodes().stream()
            .filter(node -> node instanceof Block block && block.signature().length() > 1)
            .map(Block.class::cast)
            .toList();
    UnionFind<Block> chains = new UnionFind<>(new HashSet<>(cuttable));
    for (Block block : cuttable) {
      for (DependencyGraph.Dependency dependency : graph.of(block)) {
        if (dependency.from() instanceof Block earlier
            && earlier.signature().length() == block.signature().length()
            && dependency.coupling() == DependencyGraph.Coupling.MESSAGE) {
          chains.union(earlier, block);
        }
      }
    }
    return cuttable.stream()
        .collect(Collectors.groupingBy(chains::find, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
