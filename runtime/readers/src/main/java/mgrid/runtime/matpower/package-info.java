/** Reads MATPOWER case files. */
package mgrid.runtime.matpower;
