/** Measures speed and the quality of the search. */
package mgrid.benchmarks;
