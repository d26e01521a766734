package mgrid.runtime.billing;

import mgrid.runtime.kernel.Signal;

/**
 * What flows in a step, in kW.
 *
 * @param generated what a generation meter reads; only {@code buy_all} bills it
 */
public record Exchange(Signal imported, Signal exported, Signal generated) {}
