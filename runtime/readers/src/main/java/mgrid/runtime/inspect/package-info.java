/** Says what was understood of a data file. */
package mgrid.runtime.inspect;
