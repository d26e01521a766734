/**
 * The Help menu of mgrid's own workbench. It is a bundle of its own, and not on the update site, so
 * that it cannot displace the help system of a user's Eclipse.
 */
package mgrid.eclipse.help;
