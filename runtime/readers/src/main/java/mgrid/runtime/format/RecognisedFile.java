package mgrid.runtime.format;

import java.util.OptionalDouble;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.Origin;
import mgrid.runtime.weather.Location;
import mgrid.runtime.weather.Sunlight;
import org.jspecify.annotations.Nullable;

/**
 * A table, and what its format says about it.
 *
 * @param format its name, for people
 * @param plane of irradiance that is not horizontal; null if it is not stated or tracks the sun
 * @param windHeight in m, of wind whose column states none
 * @param isPlain whether it is in no format of a provider of weather or river flows
 */
public record RecognisedFile(
    String format,
    DataTable table,
    Clock clock,
    Location location,
    Sunlight.@Nullable Plane plane,
    OptionalDouble windHeight,
    boolean isPlain) {

  /** The height of a weather station's anemometer, in m. */
  public static final double STATION_HEIGHT = 10;

  RecognisedFile(String format, DataTable table, Clock clock, Location location) {
    this(format, table, clock, location, null, OptionalDouble.of(STATION_HEIGHT), false);
  }

  static RecognisedFile plain(String format, DataTable table, Clock clock, Location location) {
    return new RecognisedFile(format, table, clock, location, null, OptionalDouble.empty(), true);
  }

  RecognisedFile withWindAt(OptionalDouble height) {
    return new RecognisedFile(format, table, clock, location, plane, height, isPlain);
  }

  RecognisedFile onPlane(Sunlight.@Nullable Plane other) {
    return new RecognisedFile(format, table, clock, location, other, windHeight, isPlain);
  }

  public Origin origin() {
    return table.origin();
  }
}
