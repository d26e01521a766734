package mgrid.runtime.network;

/** Loops over lanes, each small enough for the JIT compiler to turn into vector instructions. */
public final class LaneMath {
  private LaneMath() {}

  /** {@code sum += factor * term}. */
  public static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** {@code sum += left * right}. */
  public static void addProduct(double[] sum, double[] left, double[] right) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += left[i] * right[i];
    }
  }

  /** {@code result = (left - right) * factor}. */
  public static void difference(double[] result, double[] left, double[] right, double factor) {
    for (int i = 0; i < result.length; i++) {
      result[i] = (left[i] - right[i]) * factor;
    }
  }

  public static void keepLower(double[] lowest, double[] values) {
    for (int i = 0; i < lowest.length; i++) {
      lowest[i] = Math.min(lowest[i], values[i]);
    }
  }

  /** {@code highest = max(highest, factor * values)}. */
  public static void keepHigher(double[] highest, double factor, double[] values) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], factor * values[i]);
    }
  }
}
