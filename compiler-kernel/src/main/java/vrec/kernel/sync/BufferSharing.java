package vrec.kernel.sync;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import vrec.frontend.model.Variable;
import vrec.kernel.psm.Action;
import vrec.runtime.api.DataType;

/**
 * Lets signals of one type and size share a buffer where the synchronization already keeps their
 * lifetimes apart. It never adds a wait.
 */
final class BufferSharing {
  /** Looking further back finds little, and would make the time grow faster than the model. */
  private static final int CANDIDATES = 64;

  private record Kind(int module, DataType type, int size) {}

  /** A signal, and the items that use it, its producer first. */
  private record Lifetime(Variable signal, List<Item> users) {
    Item producer() {
      return users.get(0);
    }
  }

  private BufferSharing() {}

  /**
   * In a staged lane, a signal that outlives a synchronization needs a copy for each iteration
   * under way, and shares nothing.
   */
  static void share(List<Item> lane, boolean staged, WaitPlanner order, Supplier<String> names) {
    Map<Kind, List<List<Lifetime>>> pools = new HashMap<>();
    List<List<Lifetime>> buffers = new ArrayList<>();
    for (Lifetime lifetime : lifetimes(lane, staged)) {
      List<List<Lifetime>> pool =
          pools.computeIfAbsent(
              new Kind(
                  lifetime.producer().thread.module(),
                  lifetime.signal().type(),
                  lifetime.signal().size()),
              unused -> new ArrayList<>());
      int found = pool.size() - 1;
      while (found >= 0 && !fits(pool.get(found), lifetime, order)) {
        found--;
      }
      List<Lifetime> buffer = found < 0 ? new ArrayList<>() : pool.remove(found);
      if (found < 0) {
        buffers.add(buffer);
      }
      buffer.add(lifetime);
      pool.add(buffer);
      if (pool.size() > CANDIDATES) {
        pool.remove(0);
      }
    }
    for (List<Lifetime> buffer : buffers) {
      if (buffer.size() > 1) {
        String name = names.get();
        buffer.forEach(lifetime -> assign(lifetime, name));
      }
    }
  }

  private static Collection<Lifetime> lifetimes(List<Item> lane, boolean staged) {
    Map<Object, Lifetime> lifetimes = new LinkedHashMap<>();
    Map<Object, Integer> bornIn = new HashMap<>();
    int stage = 0;
    for (Item item : lane) {
      stage += staged && item.action.synchronizes() ? 1 : 0;
      if (item.action instanceof Action.Fire fire && fire.piece().isWhole()) {
        for (Variable output : fire.block().outputs()) {
          lifetimes.put(output, new Lifetime(output, new ArrayList<>(2)));
          bornIn.put(output, stage);
        }
      }
      for (Item.Use use : item.uses) {
        Lifetime lifetime = lifetimes.get(use.target());
        if (lifetime != null
            && (lifetime.signal().size() == 0
                || bornIn.getOrDefault(use.target(), stage) != stage)) {
          lifetimes.remove(use.target());
        } else if (lifetime != null) {
          lifetime.users().add(item);
        }
      }
    }
    return lifetimes.values();
  }

  private static boolean fits(List<Lifetime> buffer, Lifetime next, WaitPlanner order) {
    return buffer.get(buffer.size() - 1).users().stream()
            .allMatch(user -> order.follows(next.producer(), user))
        && next.users().stream()
            .allMatch(user -> order.nextRoundFollows(buffer.get(0).producer(), user));
  }

  private static void assign(Lifetime lifetime, String name) {
    Action.Fire fire = (Action.Fire) lifetime.producer().action;
    Map<Variable, String> buffers = new HashMap<>(fire.buffers());
    buffers.put(lifetime.signal(), name);
    lifetime.producer().action =
        new Action.Fire(fire.block(), fire.piece(), fire.implementation(), buffers);
  }
}
