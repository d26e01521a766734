package mgrid.catalogue.kind;

import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;

/** Where the microgrid stands, and its weather. */
public final class Site {
  private static final ValueType DATASET = new ValueType.Dataset(ValueType.Content.WEATHER);

  public static final Property WEATHER =
      Property.of("weather", DATASET, "A weather file, or synthetic_sun(...).")
          .orAbsent("no weather");
  public static final Property WIND =
      Property.of("wind", DATASET, "A separate file of wind data, or synthetic_wind(...).")
          .orSameAs(WEATHER);
  public static final Property LATITUDE =
      fromFile("latitude", Range.between(-90, 90), "deg", "North is positive.");
  public static final Property LONGITUDE =
      fromFile("longitude", Range.between(-180, 180), "deg", "East is positive.");
  public static final Property UTC_OFFSET =
      fromFile(
              "utc_offset",
              Range.between(-12, 14),
              "h",
              "The offset of local standard time from UTC. East is positive.")
          .labelled("Time zone");
  public static final Property ELEVATION =
      fromFile("elevation", Range.between(-500, 9000), "m", "The height above sea level.");
  public static final Property ALBEDO =
      Property.of("albedo", Quantity.of(Range.SHARE).fixed(), "The ground reflectance.")
          .or(0.2)
          .labelled("Ground reflectance");

  public static final Kind KIND =
      Kind.single("site", "The location and its weather.")
          .with(WEATHER, WIND, LATITUDE, LONGITUDE, UTC_OFFSET, ELEVATION, ALBEDO);

  private Site() {}

  private static Property fromFile(String name, Range range, String unit, String meaning) {
    return Property.of(name, Quantity.of(range, unit).fixed(), meaning).orAbsent("from the file");
  }
}
