/** Compiles a model and its data to a runtime configuration. */
package mgrid.generator;
