/** Reads tariffs from the records of OpenEI's Utility Rate Database (URDB). */
package mgrid.runtime.urdb;
