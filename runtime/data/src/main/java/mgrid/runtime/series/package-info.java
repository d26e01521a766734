/** Values over the model's year, and the shapes that repeat. */
package mgrid.runtime.series;
