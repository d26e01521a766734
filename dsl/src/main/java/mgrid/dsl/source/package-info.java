/** A model's text, places in it, the limits on its size, and the way to its data. */
package mgrid.dsl.source;
