/** The Maven goals. */
package mgrid.maven;
