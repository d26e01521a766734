package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Gathers millions of numbers with next to no spare room, and lets go of them once they are handed
 * over. A stream's builder would hold up to three times their size.
 */
public abstract class GrowingArray<A> {
  private static final int CHUNK = 1 << 13;

  private final IntFunction<A> allocate;
  private final List<A> chunks = new ArrayList<>();
  private int size;

  /** Of ints. */
  public static final class Ints extends GrowingArray<int[]> {
    public Ints() {
      super(int[]::new);
    }

    public void add(int value) {
      openChunk()[nextPlace()] = value;
    }
  }

  /** Of doubles. */
  public static final class Doubles extends GrowingArray<double[]> {
    public Doubles() {
      super(double[]::new);
    }

    public void add(double value) {
      openChunk()[nextPlace()] = value;
    }
  }

  private GrowingArray(IntFunction<A> allocate) {
    this.allocate = allocate;
  }

  /** Hands over the numbers, and is then empty. */
  public final A drain() {
    A all = allocate.apply(size);
    for (int from = 0; from < size; from += CHUNK) {
      System.arraycopy(chunks.get(from / CHUNK), 0, all, from, Math.min(CHUNK, size - from));
    }
    chunks.clear();
    size = 0;
    return all;
  }

  final A openChunk() {
    if (size % CHUNK == 0) {
      chunks.add(allocate.apply(CHUNK));
    }
    return chunks.get(size / CHUNK);
  }

  final int nextPlace() {
    return size++ % CHUNK;
  }
}
