package mgrid.runtime.stamp;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;
import mgrid.runtime.series.Year;
import org.jspecify.annotations.Nullable;

/**
 * What a format or a user says about a file's stamps. What is absent is found from the stamps.
 *
 * @param zone of the stamps; the site's if absent
 * @param lateSeconds how long after its stamp a row's true time is
 * @param maySave whether stamps with no zone may follow daylight saving
 */
public record Clock(
    Optional<Stamps> stamps, Optional<ZoneId> zone, int lateSeconds, boolean maySave) {
  public static final Clock UNKNOWN = new Clock(Optional.empty(), Optional.empty(), 0, true);

  public Clock with(Stamps convention) {
    return new Clock(Optional.of(convention), zone, lateSeconds, maySave);
  }

  public Clock in(ZoneId other) {
    return new Clock(stamps, Optional.of(other), lateSeconds, false);
  }

  /** At a fixed offset; in the site's standard time if that is null. */
  public Clock atOffset(@Nullable Double hours) {
    return hours == null
        ? new Clock(stamps, Optional.empty(), lateSeconds, false)
        : in(ZoneOffset.ofTotalSeconds((int) Math.round(hours * Year.HOUR)));
  }

  /** Readings that were taken some hours after their stamps. */
  public Clock instantsAfter(double hours) {
    return new Clock(
        Optional.of(Stamps.INSTANT), zone, (int) Math.round(hours * Year.HOUR), maySave);
  }
}
