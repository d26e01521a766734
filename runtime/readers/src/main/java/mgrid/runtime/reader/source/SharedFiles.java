package mgrid.runtime.reader.source;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.Series;
import mgrid.runtime.weather.Weather;
import org.jspecify.annotations.Nullable;

/**
 * What several compilations have read from their data files, so that each is parsed once for them
 * all. Files are known by their content. Threads may share it.
 */
public final class SharedFiles {
  private static final int KEPT = 64;

  /** What was read, and what the reader had to say of it. */
  record Reading<T>(T value, List<Problem> problems) {}

  /** {@code setting} holds all else that the reading depends on. */
  record Request(String sha256, Settings arguments, List<?> setting) {}

  /** The latest readings of one type. They give way where memory runs short. */
  static final class Latest<T> {
    private final Map<Request, SoftReference<Reading<T>>> known =
        new LinkedHashMap<>(16, 0.75f, true);

    synchronized @Nullable Reading<T> get(Request request) {
      SoftReference<Reading<T>> found = known.get(request);
      return found == null ? null : found.get();
    }

    synchronized void put(Request request, Reading<T> reading) {
      known.put(request, new SoftReference<>(reading));
      if (known.size() > KEPT) {
        known.remove(known.keySet().iterator().next());
      }
    }
  }

  final Latest<Series> series = new Latest<>();
  final Latest<Weather> weather = new Latest<>();
  final Latest<List<Integer>> wholeYears = new Latest<>();
}
