/** A result as text, JSON and CSV; lock files and their verification. */
package mgrid.report;
