/** Turns the totals of a simulation into metrics and money. */
package mgrid.runtime.economics;
