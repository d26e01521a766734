/** The functions that stand for data, with their arguments. */
package mgrid.catalogue.function;
