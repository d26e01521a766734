package mgrid.runtime.result;

import java.util.Optional;

/**
 * How a design stands against one requirement.
 *
 * @param value the left side, in {@code unit}
 * @param limit the right side
 * @param margin how far the value may still move; negative by as much as it misses
 * @param binding whether it is met with next to no margin
 * @param year of the project in which it stands worst, where the years differ
 * @param weatherYear in which it stands worst, where there are several
 */
public record RequirementResult(
    String requirement,
    double value,
    double limit,
    double margin,
    String unit,
    boolean met,
    boolean binding,
    Optional<Integer> year,
    Optional<Integer> weatherYear) {
  public RequirementResult(
      String requirement,
      double value,
      double limit,
      double margin,
      String unit,
      boolean met,
      boolean binding) {
    this(requirement, value, limit, margin, unit, met, binding, Optional.empty(), Optional.empty());
  }
}
