/** Finds the decisions that enter a case's linear programme as sizes, and poses that problem. */
package mgrid.runtime.sizing;
