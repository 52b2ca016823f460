package vrec.kernel.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import vrec.frontend.model.Block;
import vrec.frontend.model.Node;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.LoopShape;
import vrec.kernel.psm.Piece;

/** A node, or a piece of one, on its threads. */
public sealed interface Step {
  Node node();

  /** The first is its lead, which takes the tasks that the compiler adds around it. */
  List<ThreadId> threads();

  Step moved(Map<ThreadId, ThreadId> moves);

  default ThreadId lead() {
    return threads().get(0);
  }

  default Piece piece() {
    return Piece.WHOLE;
  }

  /** A block. Without an implementation that the module has, it gets the fastest. */
  record Call(Block node, Piece piece, ThreadId thread, OptionalInt implementation)
      implements Step {
    @Override
    public List<ThreadId> threads() {
      return List.of(thread);
    }

    @Override
    public Call moved(Map<ThreadId, ThreadId> moves) {
      return new Call(node, piece, moves.getOrDefault(thread, thread), implementation);
    }
  }

  /**
   * A loop or branch.
   *
   * @param oneSection whether all that ties iterations together forms a single ordered section
   * @param inner a plan for each lane or arm
   */
  record Nest(
      Node node, LoopShape shape, boolean oneSection, List<Plan> inner, List<ThreadId> threads)
      implements Step {
    /** It is led by {@code lead} if that thread has work in it, or if no thread has. */
    public static Nest of(
        Node node, LoopShape shape, boolean oneSection, List<Plan> inner, ThreadId lead) {
      SortedSet<ThreadId> used = new TreeSet<>();
      inner.forEach(plan -> used.addAll(plan.threads()));
      List<ThreadId> threads =
          new ArrayList<>(used.remove(lead) || used.isEmpty() ? List.of(lead) : List.of());
      threads.addAll(used);
      return new Nest(node, shape, oneSection, inner, List.copyOf(threads));
    }

    @Override
    public Nest moved(Map<ThreadId, ThreadId> moves) {
      List<ThreadId> movedThreads =
          threads.stream().map(thread -> moves.getOrDefault(thread, thread)).toList();
      return movedThreads.equals(threads)
          ? this
          : new Nest(
              node,
              shape,
              oneSection,
              inner.stream().map(plan -> plan.moved(moves)).toList(),
              movedThreads);
    }
  }
}
