/**
 * Runs the arithmetic of one time step over many lanes at once.
 *
 * <p>Components describe a step once, as plain arithmetic on {@link mgrid.runtime.kernel.Signal}s.
 * A {@link mgrid.runtime.kernel.Program} keeps what the wanted totals depend on, and turns it into
 * branch-free loops: short ones that the JIT compiler vectorises, or fused ones on the Vector API.
 * A lane's result is the same to the last bit whatever the other lanes hold, however wide the batch
 * is and whichever loops run it.
 */
package mgrid.runtime.kernel;
