/** What a portfolio keeps of each site, and what it says of them all. */
package mgrid.report.portfolio;
