/** Runs designs in batches, and adds up their outage states or samples. */
package mgrid.runtime.simulation;
