/** A year of sun, wind and temperature at a place. */
package mgrid.runtime.weather;
