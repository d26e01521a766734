/** The parser and the validator as Xtext's resources ask for them. */
package mgrid.dsl.xtext;
