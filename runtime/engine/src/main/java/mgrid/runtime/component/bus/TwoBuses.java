package mgrid.runtime.component.bus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mgrid.catalogue.kind.Equipment.Bus;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * An AC and a DC bus, joined by converters that are loaded in the order they are declared. Only
 * each bus's own balance is kept, and the flow between them follows from the two. So power serves
 * its own bus first, and never crosses both ways in one step.
 *
 * @param ac what is put on the AC bus less what is drawn from it
 */
record TwoBuses(Graph graph, Signal ac, Signal dc, List<Conversion> links) implements Buses {

  @Override
  public Signal need(Bus bus) {
    return seenFrom(bus).negated().positivePart();
  }

  @Override
  public Signal surplus(Bus bus) {
    return seenFrom(bus).positivePart();
  }

  @Override
  public Buses inject(Bus bus, Signal power) {
    return with(bus, own(bus).plus(power));
  }

  @Override
  public Buses draw(Bus bus, Signal power) {
    return with(bus, own(bus).minus(power));
  }

  @Override
  public Remainder settle() {
    Map<Bus, Signal> needs = new EnumMap<>(Bus.class);
    List<Signal> outputs = new ArrayList<>(Collections.nCopies(links.size(), graph.zero()));
    Signal spilled = graph.zero();
    for (Bus to : Bus.values()) {
      Signal spare = other(to).positivePart();
      Signal need = own(to).negated().positivePart();
      for (int i = 0; i < links.size(); i++) {
        Signal output = links.get(i).outputOf(spare).min(need);
        spare = spare.minus(output.per(links.get(i).efficiency())).positivePart();
        need = need.minus(output);
        outputs.set(i, outputs.get(i).plus(output));
      }
      needs.put(to, need);
      spilled = spilled.plus(spare);
    }
    for (int i = 0; i < links.size(); i++) {
      links.get(i).meter().accept(outputs.get(i));
    }
    return new Remainder(bus -> Objects.requireNonNull(needs.get(bus)), spilled);
  }

  /** A bus's balance, with what the converters could bring from the other or must take to it. */
  private Signal seenFrom(Bus bus) {
    Signal balance = own(bus);
    Signal spare = other(bus).positivePart();
    Signal lacking = spare.minus(other(bus));
    for (Conversion link : links) {
      Signal arriving = link.outputOf(spare);
      balance = balance.plus(arriving).minus(link.inputFor(lacking));
      spare = spare.minus(arriving.per(link.efficiency())).positivePart();
      lacking = lacking.minus(link.rating()).positivePart();
    }
    return balance;
  }

  private Signal own(Bus bus) {
    return bus == Bus.AC ? ac : dc;
  }

  private Signal other(Bus bus) {
    return bus == Bus.AC ? dc : ac;
  }

  private Buses with(Bus bus, Signal balance) {
    return bus == Bus.AC
        ? new TwoBuses(graph, balance, dc, links)
        : new TwoBuses(graph, ac, balance, links);
  }
}
