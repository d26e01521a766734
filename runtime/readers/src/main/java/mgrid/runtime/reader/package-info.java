/** Turns a table into a series, a weather year or a power curve. */
package mgrid.runtime.reader;
