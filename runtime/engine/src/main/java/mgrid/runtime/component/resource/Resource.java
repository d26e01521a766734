package mgrid.runtime.component.resource;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgrid.catalogue.Property;
import mgrid.runtime.time.LaneSeries;

/** The output of a pv or wind part, computed from the site's weather. Safe to share by threads. */
public interface Resource {

  /** The numeric properties that the output depends on. The part has a value for each. */
  List<Property> shape();

  /**
   * Output over rating, before derating, count and availability. Each series that is returned
   * serves one thread.
   *
   * @param valueByLane the value in each lane of a property of {@link #shape}, in its first unit
   */
  LaneSeries outputPerRating(Function<Property, double[]> valueByLane);

  /** The irradiance on the array in kW/m2; empty for wind. */
  Optional<LaneSeries> irradiance(Function<Property, double[]> valueByLane);
}
