package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Packs the tasks of a step into loops. The JIT compiler vectorises only small loops, and each
 * value that crosses from one loop to another costs a store and a load, so a loop is filled with
 * the ready task that adds the least memory traffic until it is full.
 */
final class Scheduler {
  /** A load or a store is a node for the access and one for its address. */
  private static final int ACCESS_WEIGHT = 2;

  /**
   * The JIT compiler mixes up two operations of one kind on one value, and gives up on vectors.
   * With a minimum or maximum, it does so even where all lanes share the value, such as a rating
   * that limits both import and export.
   */
  private record Use(Signal operand, Op op) {}

  /**
   * What one loop may hold.
   *
   * @param weight in the JIT compiler's nodes; for a fused loop, in calls of the Vector API
   * @param isFused whether it is written on the Vector API, and not left to the JIT compiler
   */
  record Limits(int weight, boolean isFused) {
    static Limits unrolled(int weight) {
      return new Limits(weight, false);
    }

    static Limits fused(int weight) {
      return new Limits(weight, true);
    }
  }

  private final List<Task> waiting;
  private final Map<Signal, Integer> readsLeft = new HashMap<>();
  private final Set<Signal> uncomputed = new HashSet<>();
  private final Set<Signal> inRegisters = new HashSet<>();
  private final Set<Signal> computedHere = new HashSet<>();

  private final Set<Use> usedHere = new HashSet<>();

  private Scheduler(List<Task> tasks) {
    waiting = new ArrayList<>(tasks);
    for (Task task : tasks) {
      task.operands().forEach(operand -> readsLeft.merge(operand, 1, Integer::sum));
      if (task instanceof Task.Compute compute) {
        uncomputed.add(compute.result());
      }
    }
  }

  /** Orders tasks that are given in an order that works, and splits them by weight. */
  static List<List<Task>> pack(List<Task> tasks, Limits limits) {
    Scheduler scheduler = new Scheduler(tasks);
    List<List<Task>> loops = new ArrayList<>();
    while (!scheduler.waiting.isEmpty()) {
      loops.add(scheduler.fillLoop(limits));
    }
    return loops;
  }

  private List<Task> fillLoop(Limits limits) {
    inRegisters.clear();
    computedHere.clear();
    usedHere.clear();
    List<Task> loop = new ArrayList<>();
    int weight = 0;
    while (true) {
      Task cheapest = cheapest(task -> !limits.isFused() ? isNewUse(task) : FusedLoop.takes(task));
      if (cheapest == null && loop.isEmpty() && limits.isFused()) {
        // What the Vector API cannot do gets a plain loop of its own.
        cheapest = cheapest(task -> true);
        if (cheapest != null) {
          take(cheapest);
          return List.of(cheapest);
        }
      }
      if (cheapest == null && loop.isEmpty()) {
        throw new IllegalStateException("states that are copied to each other in a circle");
      }
      if (cheapest == null) {
        return loop;
      }
      weight +=
          limits.isFused()
              ? addedAccesses(cheapest) + FusedLoop.calls(cheapest)
              : addedWeight(cheapest);
      if (!loop.isEmpty() && weight > limits.weight()) {
        return loop;
      }
      loop.add(cheapest);
      take(cheapest);
    }
  }

  private @Nullable Task cheapest(Predicate<Task> fits) {
    Task cheapest = null;
    int least = Integer.MAX_VALUE;
    for (Task task : waiting) {
      int added = isReady(task) && fits.test(task) ? addedWeight(task) : Integer.MAX_VALUE;
      if (added < least) {
        cheapest = task;
        least = added;
      }
    }
    return cheapest;
  }

  private boolean isNewUse(Task task) {
    return uses(task).noneMatch(usedHere::contains);
  }

  /** A state may be overwritten only when nothing is left to read its old value. */
  private boolean isReady(Task task) {
    for (Signal operand : task.operands()) {
      if (uncomputed.contains(operand)) {
        return false;
      }
    }
    return !(task instanceof Task.Keep keep) || readsLeft.getOrDefault(keep.place(), 0) == 0;
  }

  private int addedWeight(Task task) {
    return addedAccesses(task) * ACCESS_WEIGHT + (task instanceof Task.Compute ? 1 : 0);
  }

  private int addedAccesses(Task task) {
    int accesses = 1;
    for (Signal operand : task.operands()) {
      if (operand.variesByLane && !inRegisters.contains(operand)) {
        accesses++;
      } else if (computedHere.contains(operand) && readsLeft.getOrDefault(operand, 0) == 1) {
        accesses--; // Its last reader is here, so it need not be stored after all.
      }
    }
    return accesses;
  }

  private void take(Task task) {
    waiting.removeIf(other -> other == task);
    uses(task).forEach(usedHere::add);
    for (Signal operand : task.operands()) {
      inRegisters.add(operand);
      readsLeft.merge(operand, -1, Integer::sum);
    }
    if (task instanceof Task.Compute compute) {
      uncomputed.remove(compute.result());
      inRegisters.add(compute.result());
      computedHere.add(compute.result());
    }
  }

  private static Stream<Use> uses(Task task) {
    if (!(task instanceof Task.Compute compute)) {
      return Stream.empty();
    }
    Op op = compute.apply().op();
    return task.operands().stream()
        .filter(operand -> operand.variesByLane || op == Op.MIN || op == Op.MAX)
        .map(operand -> new Use(operand, op));
  }
}
