/** Runs the cases, checks each winner, and says what was found. */
package mgrid.runtime.study;
