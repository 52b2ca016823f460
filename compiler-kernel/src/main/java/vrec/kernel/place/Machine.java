package vrec.kernel.place;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import vrec.hwdesc.Implementation;
import vrec.hwdesc.Platform;
import vrec.hwdesc.ProcessingModule;
import vrec.hwdesc.ThreadId;
import vrec.kernel.psm.Builtin;

/**
 * The hardware threads that a schedule may use, numbered from 0. Threads of one kind run everything
 * alike.
 */
public final class Machine {
  private final Platform platform;
  private final List<ThreadId> threads;
  private final Map<Integer, Integer> kindOfModule;
  private final int[] modules;
  private final int[] kinds;
  private final long[] signalTimes;
  private final long[] waitTimes;

  private Machine(Platform platform, List<ThreadId> threads, Map<Integer, Integer> kindOfModule) {
    this.platform = platform;
    this.threads = threads;
    this.kindOfModule = kindOfModule;
    modules = threads.stream().mapToInt(ThreadId::module).toArray();
    kinds = threads.stream().mapToInt(this::kindOf).toArray();
    signalTimes =
        IntStream.of(modules)
            .mapToLong(module -> platform.overhead(Builtin.IN_COUNTER.className(), module).time())
            .toArray();
    waitTimes =
        IntStream.of(modules)
            .mapToLong(
                module -> platform.overhead(Builtin.WAIT_ON_COUNTER.className(), module).time())
            .toArray();
  }

  /** All threads of these modules. */
  public static Machine of(Platform platform, List<ProcessingModule> modules) {
    Set<String> named =
        platform.library().implementations().values().stream()
            .flatMap(List::stream)
            .map(Implementation::on)
            .collect(Collectors.toSet());
    Map<List<Object>, Integer> firstAlike = new HashMap<>();
    Map<Integer, Integer> kindOfModule = new HashMap<>();
    List<ThreadId> threads = new ArrayList<>();
    for (ProcessingModule module : modules) {
      List<Object> traits =
          List.of(
              module.moduleClass().toLowerCase(Locale.ROOT),
              module.lanes(),
              named.contains(Integer.toString(module.id())) ? module.id() : -1);
      kindOfModule.put(module.id(), firstAlike.computeIfAbsent(traits, unused -> module.id()));
      IntStream.rangeClosed(1, module.threads())
          .forEach(thread -> threads.add(new ThreadId(module.id(), thread)));
    }
    return new Machine(platform, List.copyOf(threads), kindOfModule);
  }

  public Machine only(Collection<ThreadId> chosen) {
    return new Machine(platform, List.copyOf(chosen), kindOfModule);
  }

  public Platform platform() {
    return platform;
  }

  public List<ThreadId> threads() {
    return threads;
  }

  public int size() {
    return modules.length;
  }

  public int module(int thread) {
    return modules[thread];
  }

  /** A kind is the ID of the first module that has it. */
  public int kind(int thread) {
    return kinds[thread];
  }

  public int kindOf(ThreadId thread) {
    return requireNonNull(kindOfModule.get(thread.module()));
  }

  public List<Integer> kinds() {
    return IntStream.of(kinds).distinct().boxed().toList();
  }

  public List<ThreadId> threadsOf(int kind) {
    return threads.stream().filter(thread -> kindOf(thread) == kind).toList();
  }

  public long signalTime(int thread) {
    return signalTimes[thread];
  }

  public long waitTime(int thread) {
    return waitTimes[thread];
  }

  /** The least time that passes between two tasks which a counter orders. */
  public long leastHandOver() {
    return LongStream.of(signalTimes).min().orElse(0) + LongStream.of(waitTimes).min().orElse(0);
  }

  public boolean synchronizesFreely() {
    return LongStream.concat(LongStream.of(signalTimes), LongStream.of(waitTimes))
        .allMatch(time -> time == 0);
  }
}
