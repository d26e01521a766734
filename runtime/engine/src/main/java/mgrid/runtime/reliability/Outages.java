package mgrid.runtime.reliability;

import java.util.Iterator;
import java.util.List;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.time.TimeGrid;

/** A way to account for the outages of equipment. */
public sealed interface Outages permits DeratedOutages, EnumeratedOutages, SampledOutages {

  static Outages of(Case model, TimeGrid time) {
    return switch (Reliability.methodOf(model)) {
      case DERATED -> new DeratedOutages();
      case ENUMERATED -> new EnumeratedOutages(model);
      case SAMPLED -> new SampledOutages(model, time);
    };
  }

  /** For a part that can fail. */
  UnitsInOrder units(Graph graph, Part part, Signal count, Signal availability);

  /** The simulations of some designs. Each design meets its own in a fixed order. */
  Iterator<Trial> trials(List<double[]> designs, Effort effort);

  /** The simulation that is shown step by step. */
  default Lane typical(double[] design) {
    return Lane.of(design, 0);
  }
}
