/** Units of measure and their dimensions. */
package mgrid.catalogue.unit;
