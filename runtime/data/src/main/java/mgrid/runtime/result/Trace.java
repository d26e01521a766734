package mgrid.runtime.result;

import java.util.List;
import mgrid.runtime.time.TimeGrid;

/**
 * What one design does in each step of the horizon: with every unit in order where outages are
 * enumerated, and in the first sample where they are sampled.
 */
public record Trace(TimeGrid time, List<Channel> channels) {

  /**
   * What a channel is in the balance of a step: supply + shed = demand + intake + loss + spilled.
   * All are in kW, and none is negative.
   */
  public enum Role {
    DEMAND,
    SHED,
    /** The output of a source, a discharge or an import. */
    SUPPLY,
    /** Charging, electrolysis or an export. */
    INTAKE,
    /** In a converter. */
    LOSS,
    SPILLED,
    /** A store's level at the end of the step, as a share of its capacity. */
    LEVEL,
    /** Anything else, outside the balance. */
    OTHER
  }

  /**
   * One quantity over the horizon.
   *
   * @param name as in {@code Bank.discharge}
   * @param part the name of its part; empty for the system
   */
  public record Channel(String name, String part, Role role, String unit, double[] values) {}
}
