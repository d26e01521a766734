package mgrid.runtime.reliability;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/** No unit is ever out; each gives the share of its rating that it is available for. */
final class DeratedOutages implements Outages {

  @Override
  public UnitsInOrder units(Graph graph, Part part, Signal count, Signal availability) {
    return new UnitsInOrder(count, availability, count);
  }

  @Override
  public Iterator<Trial> trials(List<double[]> designs, Effort effort) {
    List<Trial> trials = new ArrayList<>(designs.size());
    for (double[] design : designs) {
      trials.add(new Trial(trials.size(), typical(design), 1));
    }
    return trials.iterator();
  }
}
