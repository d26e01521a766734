/** Places a file's rows in time: dates, zones, daylight saving and gaps. */
package mgrid.runtime.stamp;
