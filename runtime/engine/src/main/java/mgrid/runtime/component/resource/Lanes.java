package mgrid.runtime.component.resource;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mgrid.catalogue.Property;

/** The values of a part's shape in each lane of a batch. */
final class Lanes {
  private final List<Property> shape;
  private final Function<Property, double[]> valueByLane;
  private final int count;

  Lanes(List<Property> shape, Function<Property, double[]> valueByLane) {
    this.shape = shape;
    this.valueByLane = valueByLane;
    count = valueByLane.apply(shape.get(0)).length;
  }

  int count() {
    return count;
  }

  double[] of(Property property) {
    return valueByLane.apply(property);
  }

  /** The values of a property that the part may leave out. */
  double[] of(Property property, double otherwise) {
    if (shape.contains(property)) {
      return of(property);
    }
    double[] values = new double[count];
    Arrays.fill(values, otherwise);
    return values;
  }
}
