/** Reads what utilities hand out, and chooses one of a file's meters, directions or registers. */
package mgrid.runtime.meter;
