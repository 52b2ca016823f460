package vrec.kernel.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import vrec.frontend.model.Block;
import vrec.frontend.model.Body;
import vrec.frontend.model.Node;
import vrec.kernel.graph.DependencyGraph;
import vrec.kernel.place.Cutting;
import vrec.kernel.place.Machine;
import vrec.kernel.place.Problem;
import vrec.kernel.place.Shape;
import vrec.kernel.place.Solution;

/** Places one body on some threads, with its element-wise blocks cut where that pays. */
final class Placer {
  private final DependencyGraph graph;
  private final Function<Node, List<Shape>> shapes;

  Placer(DependencyGraph graph, Function<Node, List<Shape>> shapes) {
    this.graph = graph;
    this.shapes = shapes;
  }

  /** Empty if some node can run on none of the threads. */
  Optional<Solution> placeWhole(Body body, Machine machine, Function<Problem, Solution> method) {
    return Optional.of(new Problem(body, graph, machine, Map.of(), shapes))
        .filter(Problem::isFeasible)
        .map(method);
  }

  Optional<Solution> place(Body body, Machine machine, Function<Problem, Solution> method) {
    return placeWhole(body, machine, method)
        .map(
            whole -> {
              Solution best = whole;
              double work =
                  IntStream.range(0, whole.problem.size())
                      .mapToDouble(job -> (double) whole.problem.leastTime(job))
                      .sum();
              Map<Block, Integer> tried = Map.of();
              // Cutting helps only where threads stand idle.
              for (int most = machine.size();
                  most > 1 && work < 0.9 * (double) best.makespan() * machine.size();
                  most = most > 8 ? most / 2 : most - 1 - most / 5) {
                Map<Block, Integer> cuts = Cutting.choose(body, graph, machine, most);
                if (!cuts.isEmpty() && !cuts.equals(tried)) {
                  Solution cut = method.apply(new Problem(body, graph, machine, cuts, shapes));
                  best =
                      cut.makespan()
                              < (best.equals(whole)
                                  ? whole.makespan() - whole.makespan() / 50
                                  : best.makespan() + 1)
                          ? cut
                          : best;
                }
                tried = cuts;
              }
              return best;
            });
  }
}
