/** What may be typed at the cursor. */
package mgrid.ide.completion;
