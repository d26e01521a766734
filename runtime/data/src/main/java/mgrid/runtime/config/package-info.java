/** The runtime configuration: cases with their data, and its stored form. */
package mgrid.runtime.config;
