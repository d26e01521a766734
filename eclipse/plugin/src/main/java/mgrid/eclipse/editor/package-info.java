/** Typing, colours, completion and hovers in the editor. */
package mgrid.eclipse.editor;
