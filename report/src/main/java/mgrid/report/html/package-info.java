/** The report as one HTML page. */
package mgrid.report.html;
