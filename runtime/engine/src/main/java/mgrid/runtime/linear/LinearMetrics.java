package mgrid.runtime.linear;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The metrics that are sums of the programme's variables, or ratios of two such sums. */
public final class LinearMetrics {
  private final Map<String, Sum> totals = new HashMap<>();
  private final Map<String, Sum> divisors = new HashMap<>();
  private final Set<String> understated = new HashSet<>();

  LinearMetrics() {}

  /** Adds to a metric, by its full name. */
  public void add(String metric, Sum amount) {
    totals.merge(metric, amount, Sum::plus);
  }

  /** Enters a metric that is a ratio. Its divisor is never negative. */
  public void addRatio(String metric, Sum amount, Sum divisor) {
    add(metric, amount);
    divisors.put(metric, divisor);
  }

  /** Says that a run's value may be higher, so that only an upper limit can be put on the sum. */
  public void understate(String metric) {
    understated.add(metric);
  }

  /** All that was added to a metric. */
  public Sum total(String metric) {
    return totals.getOrDefault(metric, Sum.ZERO);
  }

  boolean has(String metric) {
    return totals.containsKey(metric);
  }

  Optional<Sum> divisor(String metric) {
    return Optional.ofNullable(divisors.get(metric));
  }

  boolean isUnderstated(String metric) {
    return understated.contains(metric);
  }
}
