package mgrid.runtime.result;

import java.util.Map;
import java.util.Optional;

/**
 * How outages were accounted for.
 *
 * @param simulations the outage states or samples simulated for the reported figures
 * @param probabilityLeftOut of the outage states too unlikely to be enumerated
 * @param freshCheck the same design on samples that the search never met
 */
public record ReliabilitySummary(
    String method, int simulations, double probabilityLeftOut, Optional<FreshCheck> freshCheck) {

  /** A design's figures on fresh samples. */
  public record FreshCheck(
      boolean feasible, Map<String, Double> metrics, Map<String, Double> standardErrors) {}
}
