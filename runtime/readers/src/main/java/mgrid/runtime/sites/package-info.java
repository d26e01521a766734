/** The table of a portfolio's sites. */
package mgrid.runtime.sites;
