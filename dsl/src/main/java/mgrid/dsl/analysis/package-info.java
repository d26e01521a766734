/** Everything that is known of a model without reading its data. */
package mgrid.dsl.analysis;
