/** Definitions, references and renaming. */
package mgrid.ide.navigation;
