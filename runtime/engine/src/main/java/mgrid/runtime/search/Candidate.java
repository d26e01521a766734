package mgrid.runtime.search;

/** A design, in the decisions' own values, and its score. */
public record Candidate(double[] design, Score score) {}
