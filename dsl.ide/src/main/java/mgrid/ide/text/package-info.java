/** The open text, which may be half typed, and the files around it. */
package mgrid.ide.text;
