/** Runs the example models, and compares them with published figures. */
package mgrid.examples;
