/** Outages of equipment: derated, enumerated or sampled. */
package mgrid.runtime.reliability;
