package mgrid.runtime.dispatch;

import java.util.HashMap;
import java.util.Map;
import mgrid.catalogue.kind.Equipment;
import mgrid.runtime.component.Connected;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/** What each component gives and takes in a step, and the balance that this leaves. */
final class Flows {
  private final Signal zero;
  private final Map<Connected, Signal> outputs = new HashMap<>();
  private final Map<Connected, Signal> intakes = new HashMap<>();
  private Buses buses;

  Flows(Graph graph, Buses start) {
    zero = graph.zero();
    buses = start;
  }

  Buses buses() {
    return buses;
  }

  Signal output(Connected component) {
    return outputs.getOrDefault(component, zero);
  }

  Signal intake(Connected component) {
    return intakes.getOrDefault(component, zero);
  }

  /** What a component could usefully give now. */
  Signal need(Connected component) {
    return component.port().need(buses, output(component));
  }

  /** What a component could take now. */
  Signal surplus(Connected component) {
    return component.port().surplus(buses, intake(component));
  }

  /** Any output. */
  void inject(Connected component, Signal output) {
    buses = component.port().inject(buses, output);
    outputs.merge(component, output, Signal::plus);
  }

  /** An output that is no more than the need. */
  void serve(Connected component, Signal output) {
    buses = component.port().serve(buses, output);
    outputs.merge(component, output, Signal::plus);
  }

  /** Puts another output in place of all that a component has given so far. */
  void revise(Connected component, Signal output) {
    Port port = component.port();
    buses =
        buses.inject(port.bus(), port.delivered(output).minus(port.delivered(output(component))));
    outputs.put(component, output);
  }

  /** Takes what it can of a power from the surplus of a bus, and gives that. */
  Signal absorbUpTo(Equipment.Bus bus, Signal power) {
    Signal taken = buses.surplus(bus).min(power);
    buses = buses.absorb(bus, taken);
    return taken;
  }

  /** Power from outside the microgrid. */
  void receive(Equipment.Bus bus, Signal power) {
    buses = buses.inject(bus, power);
  }

  /** Any intake. */
  void draw(Connected component, Signal intake) {
    buses = component.port().draw(buses, intake);
    intakes.merge(component, intake, Signal::plus);
  }

  /** Lowers what a component has taken. */
  void release(Connected component, Signal intake) {
    buses = component.port().release(buses, intake);
    intakes.put(component, intake(component).minus(intake));
  }

  /** An intake that is no more than the surplus. */
  void absorb(Connected component, Signal intake) {
    buses = component.port().absorb(buses, intake);
    intakes.merge(component, intake, Signal::plus);
  }
}
