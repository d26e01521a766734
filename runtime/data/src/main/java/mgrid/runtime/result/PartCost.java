package mgrid.runtime.result;

/** The present value of what one part costs over the project. A load's cost is its penalties. */
public record PartCost(String part, String kind, Costs present) {}
