package mgrid.runtime.search;

import mgrid.catalogue.model.Domain;

/** The values that a decision may take, as a search has them. */
public final class Levels {
  private Levels() {}

  /** How many there are; infinite for a continuous range. */
  public static double count(Domain domain) {
    return Axis.of(domain).levels();
  }

  /** Of a decision that is not continuous: the value of this number, from 0. */
  public static double get(Domain domain, double level) {
    Axis axis = Axis.of(domain);
    return axis.value(axis.positionOfLevel(level));
  }

  /** The allowed value that is nearest to any. */
  public static double nearest(Domain domain, double value) {
    Axis axis = Axis.of(domain);
    return axis.continuous()
        ? Math.max(domain.low(), Math.min(domain.high(), value))
        : axis.value(axis.position(value));
  }

  /** Of a decision that is not continuous: the next value up or down, or the last one. */
  public static double next(Domain domain, double value, int direction) {
    Axis axis = Axis.of(domain);
    return get(domain, axis.levelAt(axis.position(value)) + direction);
  }
}
