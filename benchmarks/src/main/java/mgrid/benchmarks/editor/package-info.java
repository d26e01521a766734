/** Measures how fast the language server answers. */
package mgrid.benchmarks.editor;
