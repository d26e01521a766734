/** Compares two models, results or lock files by meaning. */
package mgrid.api.diff;
