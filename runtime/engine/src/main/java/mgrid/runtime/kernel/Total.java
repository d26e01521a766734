package mgrid.runtime.kernel;

/**
 * One number that each lane has at the end of a run.
 *
 * @param index its place among the totals of its graph
 */
public record Total(Graph graph, int index) {}
