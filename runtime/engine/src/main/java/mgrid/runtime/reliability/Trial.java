package mgrid.runtime.reliability;

import mgrid.runtime.kernel.Lane;

/**
 * One simulation that a design's figures are averaged over.
 *
 * @param design its place in the list of designs
 * @param weight its probability, or 1 for a sample
 */
public record Trial(int design, Lane lane, double weight) {}
