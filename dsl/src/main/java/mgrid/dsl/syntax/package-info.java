/** From a file's bytes to its syntax tree, with errors that an engineer can act on. */
package mgrid.dsl.syntax;
