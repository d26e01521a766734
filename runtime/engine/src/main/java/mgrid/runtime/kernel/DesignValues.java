package mgrid.runtime.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;

/** Reads a design: a vector with one value for each decision of a case, in their order. */
public final class DesignValues {
  private static final int MOST_CORNER_DECISIONS = 12;
  private final List<String> decisions;
  private final List<Domain> domains;

  public DesignValues(Case model) {
    decisions = model.decisions().stream().map(Decision::name).toList();
    domains = model.decisions().stream().map(Decision::domain).toList();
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

  /** The highest value of a property, with each decision that it names at one of its bounds. */
  public double highest(Part part, Property property) {
    int[] named =
        part.settings()
            .quantity(property)
            .formula()
            .names(Formula.Source.DECISION)
            .distinct()
            .mapToInt(this::indexOf)
            .toArray();
    double[] design = new double[decisions.size()];
    double highest = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 1 << Math.min(named.length, MOST_CORNER_DECISIONS); corner++) {
      for (int i = 0; i < named.length; i++) {
        Domain domain = domains.get(named[i]);
        design[named[i]] =
            (corner >> (i % MOST_CORNER_DECISIONS)) % 2 == 0 ? domain.high() : domain.low();
      }
      highest = Math.max(highest, of(part, property, design));
    }
    return highest;
  }

  public Map<String, Double> byName(double[] design) {
    Map<String, Double> named = new LinkedHashMap<>();
    decisions.forEach(name -> named.put(name, design[named.size()]));
    return named;
  }
}
