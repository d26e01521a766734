/** Errors, warnings and notes, each with a cause and a cure. */
package mgrid.catalogue.problem;
