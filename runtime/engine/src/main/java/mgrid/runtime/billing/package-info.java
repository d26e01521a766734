/** Bills what a connection to a utility buys and sells, in each lane of a batch. */
package mgrid.runtime.billing;
