/** Runs a model, and shows its result. */
package mgrid.eclipse.run;
