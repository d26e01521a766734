package mgrid.runtime.component;

import java.util.Optional;
import mgrid.runtime.kernel.Signal;

/** Gives power when dispatch asks. Dispatch first plans a step, then says what is given. */
public interface Supplier extends Connected {

  /** Who steps back when a unit that must run gives more than is needed. */
  enum Relief {
    /** Storage. */
    FIRST,
    SECOND,
    /** Units that have been started. */
    NEVER
  }

  Relief relief();

  /**
   * Plans to give towards a need, on top of what it has planned in this step. Only units that have
   * a minimum load give more than the need.
   */
  Signal offer(Signal need);

  default boolean hasMinimumLoad() {
    return false;
  }

  /** What the units that it has started give at their minimum load. */
  default Signal lowestOutput() {
    return capability().times(0);
  }

  default boolean recoversHeat() {
    return false;
  }

  /** The heat that is recovered if it gives all or part of what it planned. */
  default Signal heatAt(Signal output) {
    return output.times(heatPerKw());
  }

  /** The most heat that is lost with each kW by which it backs off. */
  default Signal heatPerKw() {
    return capability().times(0);
  }

  /** What a kWh costs at its rating; empty for what is stored, comes free or also gives heat. */
  default Optional<Signal> costPerKwh() {
    return Optional.empty();
  }

  /** The most it could give for the whole step without starting a generator. */
  Signal capability();

  /** Gives all or part of what it planned. Called once. */
  void give(Signal output);
}
