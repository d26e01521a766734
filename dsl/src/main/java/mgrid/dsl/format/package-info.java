/** The standard layout of a model's text. */
package mgrid.dsl.format;
