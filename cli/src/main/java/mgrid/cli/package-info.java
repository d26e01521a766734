/** The command line. */
package mgrid.cli;
