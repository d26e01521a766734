package mgrid.runtime.result;

/**
 * How a design stands against one requirement.
 *
 * @param value the left side, in {@code unit}
 * @param limit the right side
 * @param margin how far the value may still move; negative by as much as it misses
 * @param binding whether it is met with next to no margin
 */
public record RequirementResult(
    String requirement,
    double value,
    double limit,
    double margin,
    String unit,
    boolean met,
    boolean binding) {}
