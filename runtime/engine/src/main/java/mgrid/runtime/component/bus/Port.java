package mgrid.runtime.component.bus;

import java.util.Optional;
import mgrid.catalogue.kind.Equipment.Bus;
import mgrid.runtime.kernel.Signal;

/**
 * How a part reaches its bus: directly, or through a converter of its own. Every power here is at
 * the part's own terminals.
 */
public record Port(Bus bus, Optional<Conversion> via) {

  /** What the part could usefully give, beyond what it has given in this step. */
  public Signal need(Buses buses, Signal given) {
    Signal need = buses.need(bus);
    return via.map(
            own -> own.inputFor(need).min(own.inputFor(own.rating()).minus(given).positivePart()))
        .orElse(need);
  }

  /** What the part could take, beyond what it has taken in this step. */
  public Signal surplus(Buses buses, Signal taken) {
    Signal surplus = buses.surplus(bus);
    return via.map(own -> own.outputOf(surplus).min(own.rating().minus(taken).positivePart()))
        .orElse(surplus);
  }

  /** What arrives on the bus of what the part gives. */
  public Signal delivered(Signal output) {
    return via.map(own -> own.outputOf(output)).orElse(output);
  }

  /** As much of an output as its converter can carry. */
  public Signal carried(Signal output) {
    return via.map(own -> output.min(own.inputFor(own.rating()))).orElse(output);
  }

  /** After the part gives any power. */
  public Buses inject(Buses buses, Signal output) {
    return buses.inject(bus, delivered(output));
  }

  /** After the part gives no more than the need. */
  public Buses serve(Buses buses, Signal output) {
    return buses.serve(bus, via.isEmpty() ? output : delivered(output).min(buses.need(bus)));
  }

  /** After the part takes any power. */
  public Buses draw(Buses buses, Signal intake) {
    return buses.draw(bus, drawn(intake));
  }

  /** After the part gives back some of what it took. */
  public Buses release(Buses buses, Signal intake) {
    return buses.inject(bus, drawn(intake));
  }

  /** As much of an intake as its converter can carry. */
  public Signal admitted(Signal intake) {
    return via.map(own -> intake.min(own.rating()).times(own.efficiency().exceeds(0)))
        .orElse(intake);
  }

  /** After the part takes no more than the surplus. */
  public Buses absorb(Buses buses, Signal intake) {
    return buses.absorb(bus, via.isEmpty() ? intake : drawn(intake).min(buses.surplus(bus)));
  }

  /** Tells its converter what it carried, and gives the output that it was too small for. */
  public Optional<Signal> settle(Signal output, Signal intake) {
    via.ifPresent(own -> own.meter().accept(delivered(output).plus(intake)));
    return via.map(own -> output.minus(own.inputFor(delivered(output))).positivePart());
  }

  private Signal drawn(Signal intake) {
    return via.map(own -> own.inputFor(intake)).orElse(intake);
  }
}
