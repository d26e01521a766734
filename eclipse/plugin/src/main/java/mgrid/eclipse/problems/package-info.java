/** Markers and their quick fixes. */
package mgrid.eclipse.problems;
