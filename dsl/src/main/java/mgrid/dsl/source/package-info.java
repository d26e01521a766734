/** A model's text, places in it, and the limits on its size. */
package mgrid.dsl.source;
