package mgrid.runtime.stamp;

import java.time.ZoneId;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction.Stamps;

/**
 * The stamps of a file, in its own order and on its own clock.
 *
 * @param times see {@link Times}
 * @param offsets the seconds ahead of UTC of each; empty where none is written
 * @param convention what the header or a stamp such as 24:00 shows
 * @param zone what the header shows
 */
public record WrittenStamps(
    long[] times,
    int[] offsets,
    boolean haveYears,
    Optional<Stamps> convention,
    Optional<ZoneId> zone) {}
