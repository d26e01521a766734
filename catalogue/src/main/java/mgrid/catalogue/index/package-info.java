/** The list of every kind, metric and function, to look them up by name. */
package mgrid.catalogue.index;
