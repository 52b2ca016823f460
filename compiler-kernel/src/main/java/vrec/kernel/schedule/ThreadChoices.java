package vrec.kernel.schedule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrec.frontend.model.Block;
import vrec.frontend.primitive.Signature;
import vrec.hwdesc.Hardware;
import vrec.hwdesc.ThreadId;
import vrec.kernel.place.Machine;

/** The sets of threads that are tried when a schedule may use only so many. */
final class ThreadChoices {
  private ThreadChoices() {}

  /**
   * Each has the kinds that the blocks cannot do without, perhaps one of another kind, and the rest
   * from one kind first.
   */
  static List<Machine> of(Machine all, int most, List<Block> blocks) {
    if (all.size() <= most) {
      return List.of(all);
    }
    Set<Signature> signatures =
        blocks.stream().map(Block::signature).collect(Collectors.toCollection(LinkedHashSet::new));
    Set<List<ThreadId>> choices = new LinkedHashSet<>();
    for (int main : all.kinds()) {
      Set<Integer> needed = new LinkedHashSet<>(List.of(main));
      for (Signature signature : signatures) {
        Predicate<Integer> runs =
            kind -> !all.platform().costs(signature, signature.length(), kind).isEmpty();
        if (needed.stream().noneMatch(runs)) {
          all.kinds().stream().filter(runs).findFirst().ifPresent(needed::add);
        }
      }
      for (List<Integer> extra :
          Stream.concat(all.kinds().stream().limit(4).map(List::of), Stream.of(all.kinds()))
              .toList()) {
        List<ThreadId> first =
            Stream.concat(needed.stream(), extra.stream())
                .distinct()
                .map(kind -> all.threadsOf(kind).get(0))
                .toList();
        if (needed.size() <= most) {
          choices.add(
              Stream.of(first, all.threadsOf(main), all.threads())
                  .flatMap(List::stream)
                  .distinct()
                  .limit(most)
                  .sorted()
                  .toList());
        }
      }
    }
    return choices.stream().limit(12).map(all::only).toList();
  }

  /** Whether no other set of that many threads could do better than this one. */
  static boolean isAsGoodAsAny(Machine chosen, Machine all) {
    Hardware hardware = all.platform().hardware();
    boolean transfersMatter =
        hardware.latencyMicros().signum() > 0 || hardware.microsPerByte().signum() > 0;
    boolean oneModule = chosen.threads().stream().map(ThreadId::module).distinct().count() == 1;
    return chosen.size() == all.size()
        || (all.kinds().size() == 1
            && (!transfersMatter
                || oneModule
                || all.threads().stream().allMatch(thread -> thread.thread() == 1)));
  }
}
