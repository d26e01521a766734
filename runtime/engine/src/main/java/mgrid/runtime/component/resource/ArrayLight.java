package mgrid.runtime.component.resource;

import java.util.Arrays;
import java.util.Optional;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.series.Span;
import mgrid.runtime.weather.Sunlight;
import mgrid.runtime.weather.solar.Mount;
import mgrid.runtime.weather.solar.OneAxisTracker;
import mgrid.runtime.weather.solar.Planes;
import mgrid.runtime.weather.solar.Reflection;
import mgrid.runtime.weather.solar.SkyLight;
import mgrid.runtime.weather.solar.SunPath;

/** The sky's light as an array's mount catches it and its glass lets it through. */
final class ArrayLight {
  private final SunPath path;
  private final Pv.Sky model;
  private final Pv.Tracking tracking;
  private final SkyLight sky;
  private final Optional<Reflection> glass;

  /** A batch's light by interval of the weather, in kW/m2. It serves one thread. */
  @FunctionalInterface
  interface Batch {
    /**
     * Writes the irradiance on each lane's plane.
     *
     * @return what reaches the cells: that same array, where the glass loses nothing
     */
    double[] fill(int interval, double[] onPlane);

    default void fillOnCells(int interval, double[] out) {
      double[] onCells = fill(interval, out);
      if (onCells != out) {
        System.arraycopy(onCells, 0, out, 0, out.length);
      }
    }
  }

  ArrayLight(Settings pv, Sunlight light, Span span, SunPath path, double albedo) {
    this.path = path;
    model = pv.choice(Pv.SKY, Pv.Sky.class);
    tracking = pv.choice(Pv.TRACKING, Pv.Tracking.class);
    sky = new SkyLight(light, span, path, model, albedo);
    glass =
        Optional.of(pv.choice(Pv.GLASS, Pv.Glass.class))
            .filter(chosen -> chosen != Pv.Glass.NONE)
            .map(Reflection::new);
  }

  Batch on(Lanes lanes) {
    Mount mount = mount(lanes);
    double[] transmitted = new double[lanes.count()];
    return (interval, onPlane) -> {
      if (sky.isDark(interval)) {
        Arrays.fill(onPlane, 0);
        return onPlane;
      }
      Planes planes = mount.under(sky.sun(interval));
      sky.fill(interval, planes, onPlane);
      if (glass.isEmpty()) {
        return onPlane;
      }
      sky.transmit(interval, planes, glass.get(), onPlane, transmitted);
      return transmitted;
    };
  }

  private Mount mount(Lanes lanes) {
    double[] tilt =
        lanes.of(Pv.TILT, tracking == Pv.Tracking.ONE_AXIS ? 0 : Math.abs(path.latitude()));
    double[] azimuth = lanes.of(Pv.AZIMUTH, path.equatorward());
    return switch (tracking) {
      case NONE -> Mount.fixed(tilt, azimuth, model);
      case ONE_AXIS ->
          new OneAxisTracker(
              tilt, azimuth, lanes.of(Pv.MAX_ROTATION), lanes.of(Pv.GROUND_COVER, 0), model);
      case VERTICAL_AXIS -> Mount.verticalAxis(tilt, model);
      case TWO_AXIS -> Mount.twoAxis(lanes.count(), model);
    };
  }
}
