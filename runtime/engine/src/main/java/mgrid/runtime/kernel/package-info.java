/**
 * Runs the arithmetic of one time step over many lanes at once.
 *
 * <p>Components describe a step once, as plain arithmetic on {@link mgrid.runtime.kernel.Signal}s.
 * A {@link mgrid.runtime.kernel.Program} keeps what the wanted totals depend on, and turns it into
 * short branch-free loops that the JIT compiler vectorises. A lane's result is the same to the last
 * bit whatever the other lanes hold and however wide the batch is.
 */
package mgrid.runtime.kernel;
