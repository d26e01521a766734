/** The language server. */
package mgrid.ide.lsp;
