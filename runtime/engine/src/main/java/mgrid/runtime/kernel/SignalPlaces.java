package mgrid.runtime.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where each signal is held. Those that all lanes share are cells of one array; the others are rows
 * of a second, with one column a lane. A row is used again once its last reader has run, which
 * keeps a step within the processor's first cache.
 */
final class SignalPlaces {
  private final Map<Signal, Integer> places = new HashMap<>();
  private final Deque<Integer> freeRows = new ArrayDeque<>();
  private final int width;
  private int cells;
  private int rows;

  SignalPlaces(int width) {
    this.width = width;
  }

  /** Gives a signal a place of its own, if it has none. */
  void pin(Signal signal) {
    places.computeIfAbsent(signal, key -> key.variesByLane ? newRow() : cells++);
  }

  /** Gives a row to each result that a later loop reads. */
  void place(List<List<Task>> loops) {
    Map<Signal, Integer> lastReader = new HashMap<>();
    for (int i = 0; i < loops.size(); i++) {
      for (Task task : loops.get(i)) {
        for (Signal operand : task.operands()) {
          lastReader.put(operand, i);
        }
      }
    }
    List<Signal> live = new ArrayList<>();
    for (int i = 0; i < loops.size(); i++) {
      for (Signal signal : List.copyOf(live)) {
        if (lastReader.getOrDefault(signal, 0) <= i) {
          live.remove(signal);
          freeRows.push(of(signal));
        }
      }
      for (Task task : loops.get(i)) {
        if (task instanceof Task.Compute compute
            && lastReader.getOrDefault(compute.result(), 0) > i) {
          places.put(compute.result(), freeRows.isEmpty() ? newRow() : freeRows.pop());
          live.add(compute.result());
        }
      }
    }
  }

  boolean holds(Signal signal) {
    return places.containsKey(signal);
  }

  /** The index of its cell, or of the first lane of its row. */
  int of(Signal signal) {
    return Objects.requireNonNull(places.get(signal));
  }

  int cells() {
    return cells;
  }

  /** The length of the array of rows. */
  int rowValues() {
    return rows * stride();
  }

  int rows() {
    return rows;
  }

  int width() {
    return width;
  }

  private int newRow() {
    return rows++ * stride();
  }

  /**
   * A gap after each row keeps a lane's values from competing for one set of the cache. It also
   * leaves room for {@link Alignment}.
   */
  private int stride() {
    return width == 1 ? 1 : width + Batch.VECTOR;
  }
}
