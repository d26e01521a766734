/** The balance of the AC and DC buses, and the converters between them. */
package mgrid.runtime.component.bus;
