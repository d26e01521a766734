/** The steps that are simulated. */
package mgrid.runtime.time;
