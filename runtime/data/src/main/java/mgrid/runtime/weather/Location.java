package mgrid.runtime.weather;

import java.util.OptionalDouble;
import mgrid.runtime.series.Year;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a place.
 *
 * @param latitude deg, north positive
 * @param longitude deg, east positive
 * @param utcOffset of its standard time, in hours
 * @param elevation m
 */
public record Location(
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable Double utcOffset,
    @Nullable Double elevation) {
  public static final Location UNKNOWN = new Location(null, null, null, null);

  /** This, with what it lacks taken from another. */
  public Location or(Location other) {
    return new Location(
        latitude != null ? latitude : other.latitude,
        longitude != null ? longitude : other.longitude,
        utcOffset != null ? utcOffset : other.utcOffset,
        elevation != null ? elevation : other.elevation);
  }

  /** Whether the offset is further from the longitude's than that of any country. */
  public boolean hasForeignZone() {
    return utcOffset != null
        && longitude != null
        && Math.abs(Math.IEEEremainder(utcOffset - longitude / 15, 24)) > 3.5;
  }

  /** As {@link #or}, for a file, whose zone may be UTC or that of another place. */
  public Location orFile(Location file) {
    Location joined = or(file);
    return utcOffset == null && joined.hasForeignZone()
        ? new Location(joined.latitude, joined.longitude, null, joined.elevation)
        : joined;
  }

  /** The offset of standard time: as stated, or else that of the nearest whole-hour meridian. */
  public OptionalDouble standardOffset() {
    if (utcOffset != null) {
      return OptionalDouble.of(utcOffset);
    }
    return longitude == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.rint(longitude / 15) + 0.0);
  }

  /** The seconds to add to stamps of some offset, to reach standard time here. */
  public int secondsAheadOf(@Nullable Double stampOffset) {
    return stampOffset == null
        ? 0
        : (int) Math.round((standardOffset().orElse(stampOffset) - stampOffset) * Year.HOUR);
  }
}
