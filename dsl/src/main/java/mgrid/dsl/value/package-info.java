/** Works out expressions, with their units, and fits them to properties. */
package mgrid.dsl.value;
