package mgrid.runtime.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Part;

/** Reads a design: a vector with one value for each decision of a case, in their order. */
public final class DesignValues {

  private final List<String> decisions;

  public DesignValues(Case model) {
    decisions = model.decisions().stream().map(Decision::name).toList();
  }

  public int indexOf(String decision) {
    int index = decisions.indexOf(decision);
    if (index < 0) {
      throw new IllegalArgumentException("no decision " + decision);
    }
    return index;
  }

  /** The value of a property that does not vary in time. */
  public double of(Part part, Property property, double[] design) {
    return part.settings()
        .quantity(property)
        .formula()
        .evaluate(decision -> design[indexOf(decision.name())]);
  }

  /** The same, for each lane. */
  public double[] of(Part part, Property property, List<Lane> lanes) {
    return lanes.stream().mapToDouble(lane -> of(part, property, lane.design())).toArray();
  }

  public Map<String, Double> byName(double[] design) {
    Map<String, Double> named = new LinkedHashMap<>();
    decisions.forEach(name -> named.put(name, design[named.size()]));
    return named;
  }
}
