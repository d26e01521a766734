package mgrid.report.portfolio;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the sites lie. Once there are too many to draw, neighbours are merged into one marker, so
 * neither the memory nor the map grows further.
 */
public final class SitePlaces {
  private static final int MOST_MARKERS = 2000;

  /** About 10 m, in degrees. */
  private static final double FINEST = 1e-4;

  /**
   * One site, or several that are close together.
   *
   * @param name of the first of its sites
   * @param priced how many of them are feasible and have a cost of energy
   * @param lcoes the sum of those costs
   * @param troubled how many are infeasible, or failed
   */
  public record Marker(
      String name,
      double latitude,
      double longitude,
      int sites,
      int priced,
      double lcoes,
      int troubled) {
    /** The mean of its sites; not a number where none has one. */
    public double lcoe() {
      return lcoes / priced;
    }

    Marker with(Marker other) {
      int all = sites + other.sites;
      double share = (double) other.sites / all;
      return new Marker(
          name,
          latitude + share * (other.latitude - latitude),
          longitude + share * (other.longitude - longitude),
          all,
          priced + other.priced,
          lcoes + other.lcoes,
          troubled + other.troubled);
    }
  }

  private record Square(long row, long column) {}

  private Map<Square, Marker> markers = new LinkedHashMap<>();
  private double side = FINEST;

  /** {@code lcoe} is not a number for a site whose cost does not count. */
  void add(SiteResult site, SiteResult.Coordinates place, double lcoe) {
    boolean priced = !Double.isNaN(lcoe);
    add(
        new Marker(
            site.site(),
            place.latitude(),
            place.longitude(),
            1,
            priced ? 1 : 0,
            priced ? lcoe : 0,
            site.status() == SiteResult.Status.OK ? 0 : 1));
    while (markers.size() > MOST_MARKERS) {
      Collection<Marker> finer = markers.values();
      markers = new LinkedHashMap<>();
      side *= 2;
      finer.forEach(this::add);
    }
  }

  public List<Marker> markers() {
    return List.copyOf(markers.values());
  }

  private void add(Marker marker) {
    Square square =
        new Square(
            (long) Math.floor(marker.latitude() / side),
            (long) Math.floor(marker.longitude() / side));
    markers.merge(square, marker, Marker::with);
  }
}
