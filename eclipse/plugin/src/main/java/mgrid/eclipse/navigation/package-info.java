/** The outline, links, references and renaming. */
package mgrid.eclipse.navigation;
