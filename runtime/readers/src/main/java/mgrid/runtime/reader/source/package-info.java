/** Gives a model's calls their data, and checks a case against it. */
package mgrid.runtime.reader.source;
