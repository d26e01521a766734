package mgrid.runtime.result;

import java.util.Map;

/**
 * One design of a Pareto front.
 *
 * @param goals the value of each goal, by its label
 */
public record FrontPoint(Map<String, Double> design, Map<String, Double> goals) {}
