/** Hover texts. */
package mgrid.ide.help;
