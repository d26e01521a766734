/** Wind at hub height, air density and power curves. */
package mgrid.runtime.wind;
