/** How a kind, a property, a metric and a rule are declared. */
package mgrid.catalogue;
