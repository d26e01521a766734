/** Writing files safely, and hashing them. */
package mgrid.runtime.io;
