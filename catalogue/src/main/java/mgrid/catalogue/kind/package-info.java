/** Each kind of declaration, with its properties, metrics and rules. */
package mgrid.catalogue.kind;
