package mgrid.runtime.component.bus;

import java.util.List;
import java.util.function.Function;
import mgrid.catalogue.kind.Equipment.Bus;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/** The balance of the buses part-way through a step, in kW. Each change gives a new balance. */
public sealed interface Buses permits OneBus, TwoBuses {

  /** What a step ends with: the need that is left on each bus, and the power that nothing took. */
  record Remainder(Function<Bus, Signal> need, Signal spilled) {}

  /** Buses with nothing on them yet. With no converter between them, every part shares one. */
  static Buses empty(Graph graph, List<Conversion> links) {
    Signal zero = graph.zero();
    return links.isEmpty() ? new OneBus(zero, zero) : new TwoBuses(graph, zero, zero, links);
  }

  /** What a supplier on a bus could usefully give, for its own bus and for the other. */
  Signal need(Bus bus);

  /** What a taker on a bus could have, from its own bus and from the other. */
  Signal surplus(Bus bus);

  /** After any power is put on a bus. */
  Buses inject(Bus bus, Signal power);

  /** After any power is drawn from a bus. */
  Buses draw(Bus bus, Signal power);

  /** As {@link #inject}, for no more than the need. */
  default Buses serve(Bus bus, Signal power) {
    return inject(bus, power);
  }

  /** As {@link #draw}, for no more than the surplus. */
  default Buses absorb(Bus bus, Signal power) {
    return draw(bus, power);
  }

  /** Ends the step, and tells the converters what they carried. */
  Remainder settle();
}
