/** What every feature shares: the language services, and Eclipse's files and editors. */
package mgrid.eclipse.workbench;
