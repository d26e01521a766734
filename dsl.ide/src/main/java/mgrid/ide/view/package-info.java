/** Colours, folding, the outline and formatting. */
package mgrid.ide.view;
