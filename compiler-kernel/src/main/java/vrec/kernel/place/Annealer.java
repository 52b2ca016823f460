package vrec.kernel.place;

import java.util.Arrays;
import java.util.Random;

/**
 * Simulated annealing on a solution's order and mapping. It finds the good mappings that a greedy
 * pass misses where transfers and synchronization are dear.
 */
public final class Annealer {
  private final Problem problem;
  private final Solution start;
  private final Random random;
  private final Evaluator evaluator;
  private int[] order;
  private int[] threads;
  private int[] triedOrder;
  private int[] triedThreads;

  /** Gangs stay where they are. */
  public Annealer(Solution start, Random random) {
    this.start = start;
    this.random = random;
    problem = start.problem;
    evaluator = new Evaluator(problem, start.gangs);
    order = start.order.clone();
    threads = start.threads.clone();
    triedOrder = order.clone();
    triedThreads = threads.clone();
  }

  /** Cools over that many moves, or until the makespan reaches {@code bound}. */
  public Solution shorten(int moves, long bound) {
    Solution best = start;
    double energy = energy(order, threads);
    double warmest =
        0.5 * (double) start.makespan() / Math.max(10, problem.size()) * random.nextDouble();
    for (int move = 0; move < moves && best.makespan() > bound; move++) {
      propose();
      double tried = energy(triedOrder, triedThreads);
      if (tried
          <= energy
              - warmest * (1 - (double) move / moves) * StrictMath.log(1 - random.nextDouble())) {
        energy = tried;
        accept();
        if (latestEnd() < best.makespan()) {
          best = best.orBetter(new Solution(problem, order, threads, start.gangs));
        }
      }
    }
    return best;
  }

  /** Wanders among solutions that are no worse, towards fewer threads and fewer waits. */
  public Solution tidy(int moves) {
    Solution.Score score = start.score;
    for (int move = 0; move < moves && score.threads() > 1; move++) {
      propose();
      if (evaluator.makespan(triedOrder, triedThreads) <= score.makespan()) {
        Solution.Score tried = evaluator.score(triedOrder, triedThreads);
        if (tried.compareTo(score) <= 0) {
          score = tried;
          accept();
        }
      }
    }
    return start.orBetter(new Solution(problem, order, threads, start.gangs));
  }

  private long latestEnd() {
    long latest = 0;
    for (long end : evaluator.ends) {
      latest = Math.max(latest, end);
    }
    return latest;
  }

  /** Most moves leave the makespan as it is; the mean end tells which of them lead somewhere. */
  private double energy(int[] someOrder, int[] someThreads) {
    double makespan = (double) evaluator.makespan(someOrder, someThreads);
    double squares = 0;
    for (long end : evaluator.ends) {
      squares += (double) end * (double) end;
    }
    return makespan + 0.5 * Math.sqrt(squares / problem.size());
  }

  private void accept() {
    int[] oldOrder = order;
    int[] oldThreads = threads;
    order = triedOrder;
    threads = triedThreads;
    triedOrder = oldOrder;
    triedThreads = oldThreads;
  }

  private void propose() {
    System.arraycopy(order, 0, triedOrder, 0, order.length);
    System.arraycopy(threads, 0, triedThreads, 0, threads.length);
    int position = random.nextInt(order.length);
    int job = order[position];
    Problem.Edges side = random.nextBoolean() ? problem.before : problem.after;
    int[] neighbours = side.jobs[job];
    int target =
        neighbours.length > 0 && random.nextBoolean()
            ? threads[neighbours[random.nextInt(neighbours.length)]]
            : random.nextInt(problem.machine.size());
    switch (random.nextInt(6)) {
      case 0 -> {
        int other = random.nextInt(order.length);
        map(job, threads[other]);
        map(other, threads[job]);
      }
      case 1 -> mapCluster(job, side, target, 0);
      case 2 -> shift(position);
      case 3 -> map(job, target);
      default -> {
        map(job, target);
        shift(position);
      }
    }
  }

  private void map(int job, int thread) {
    if (problem.times[job][thread] != Problem.NEVER
        && (start.gangs.isEmpty() || !start.gangs.containsKey(job))) {
      triedThreads[job] = thread;
    }
  }

  /** Moves a job with the chain of its neighbours that shares its thread. */
  private void mapCluster(int job, Problem.Edges side, int thread, int depth) {
    map(job, thread);
    for (int neighbour : side.jobs[job]) {
      if (depth < 8
          && triedThreads[job] != threads[job]
          && triedThreads[neighbour] == threads[job]) {
        mapCluster(neighbour, side, thread, depth + 1);
      }
    }
  }

  /** Moves a job to another place between what it follows and what follows it. */
  private void shift(int position) {
    int job = order[position];
    int first = position;
    while (first > 0 && Arrays.binarySearch(problem.before.jobs[job], order[first - 1]) < 0) {
      first--;
    }
    int last = position;
    while (last + 1 < order.length
        && Arrays.binarySearch(problem.after.jobs[job], order[last + 1]) < 0) {
      last++;
    }
    int target = first + random.nextInt(last - first + 1);
    if (target < position) {
      System.arraycopy(order, target, triedOrder, target + 1, position - target);
    } else {
      System.arraycopy(order, position + 1, triedOrder, position, target - position);
    }
    triedOrder[target] = job;
  }
}
