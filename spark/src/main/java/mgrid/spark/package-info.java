/** Runs the sites of a portfolio on Apache Spark. */
package mgrid.spark;
