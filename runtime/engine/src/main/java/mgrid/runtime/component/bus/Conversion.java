package mgrid.runtime.component.bus;

import java.util.function.Consumer;
import mgrid.runtime.kernel.Signal;

/**
 * What a converter can do in a step. It works both ways.
 *
 * @param rating the highest output, in kW
 * @param meter told the output, once the step is settled
 */
public record Conversion(Signal rating, Signal efficiency, Consumer<Signal> meter) {

  /** The output for an input. What it cannot carry stays behind. */
  Signal outputOf(Signal input) {
    return input.times(efficiency).min(rating);
  }

  /** The input for as much of a wanted output as it can give. */
  Signal inputFor(Signal output) {
    return output.min(rating).per(efficiency);
  }
}
