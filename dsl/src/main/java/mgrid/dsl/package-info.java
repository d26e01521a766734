/** The Xtext grammar, and its binding into Xtext. */
package mgrid.dsl;
