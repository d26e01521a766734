/** Problems at their places in the text, with their wording and quick fixes. */
package mgrid.dsl.diagnostic;
