/** Where the sun stands, and the light that reaches a tilted plane. */
package mgrid.runtime.weather.solar;
