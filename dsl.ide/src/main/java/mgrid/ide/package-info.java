/** The language services that every editor shares. */
package mgrid.ide;
