package mgrid.runtime.component;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.resource.Resource;
import mgrid.runtime.component.resource.Resources;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.time.LaneSeries;

/** The output of PV or wind that follows from the site's weather. */
final class SiteOutput {
  private final PartScope scope;
  private final Resource resource;

  SiteOutput(PartScope scope) {
    this.scope = scope;
    resource = Resources.of(scope.part(), scope.context().model(), scope.context().data());
  }

  Signal perRating() {
    return signal(resource::outputPerRating);
  }

  /** In kW/m2 on an array. */
  Signal irradiance() {
    return signal(shape -> resource.irradiance(shape).orElseThrow());
  }

  /** Where no decision shapes the output, it is worked out once for all designs. */
  private Signal signal(Function<Function<Property, double[]>, LaneSeries> source) {
    Part part = scope.part();
    CaseScope context = scope.context();
    if (resource.shape().stream().anyMatch(this::differsByLane)) {
      return scope.graph().feed(lanes -> source.apply(property -> valuesOf(property, lanes)));
    }
    LaneSeries series = source.apply(property -> new double[] {part.settings().number(property)});
    double[] lane = new double[1];
    return context.series(
        step -> {
          series.fill(step, lane);
          return lane[0];
        });
  }

  private boolean differsByLane(Property property) {
    return scope.part().settings().constant(property).isEmpty()
        || (property.equals(Pv.DERATING) && Years.losesHealth(scope.part()));
  }

  /** Age derates an array ahead of its inverter, so an old array is clipped less. */
  private double[] valuesOf(Property property, List<Lane> lanes) {
    double[] values = scope.context().values().of(scope.part(), property, lanes);
    if (property.equals(Pv.DERATING)) {
      ToDoubleFunction<Lane> health = scope.healthByLane();
      Arrays.setAll(values, lane -> values[lane] * health.applyAsDouble(lanes.get(lane)));
    }
    return values;
  }
}
