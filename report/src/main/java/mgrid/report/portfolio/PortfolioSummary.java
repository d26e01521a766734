package mgrid.report.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.problem.Problem;

/**
 * What is said of a portfolio, gathered one site at a time. Of most sites it keeps only the cost of
 * energy.
 */
public final class PortfolioSummary {
  /** The sites that are kept at each end of the ranking, and of those that are not feasible. */
  static final int MOST_RANKED = 25;

  private static final int MOST_TROUBLED = 100;

  /** A feasible site. Of two that cost the same, the earlier in the table ranks first. */
  record Ranked(double lcoe, int place, String site, SiteResult.Figures figures) {}

  /** One kind of warning, as the first site that has it has it. */
  public record Warning(String site, Problem problem, int sites) {}

  private final Map<SiteResult.Status, Integer> counts = new EnumMap<>(SiteResult.Status.class);
  private final PortfolioTotals totals = new PortfolioTotals();
  private final SitePlaces places = new SitePlaces();
  private final NavigableSet<Ranked> ends =
      new TreeSet<>(Comparator.comparingDouble(Ranked::lcoe).thenComparingInt(Ranked::place));
  private final List<SiteResult> troubled = new ArrayList<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private double[] lcoes = new double[64];
  private int priced;
  private String currency = "";

  /** Call it in the order of the table. */
  public void add(SiteResult site) {
    counts.merge(site.status(), 1, Integer::sum);
    site.figures().ifPresent(figures -> currency = figures.currency());
    Optional<SiteResult.Figures> feasible =
        site.figures().filter(any -> site.status() == SiteResult.Status.OK);
    feasible.ifPresent(totals::add);
    double lcoe = feasible.map(figures -> figures.of(Metrics.LCOE)).orElse(Double.NaN);
    if (!Double.isNaN(lcoe)) {
      rank(new Ranked(lcoe, priced, site.site(), feasible.orElseThrow()));
    }
    if (feasible.isEmpty() && troubled.size() < MOST_TROUBLED) {
      troubled.add(site);
    }
    site.coordinates().ifPresent(place -> places.add(site, place, lcoe));
    Set<String> codes = new HashSet<>();
    for (Problem problem : site.warnings()) {
      if (codes.add(problem.code())) {
        warnings.merge(
            problem.code(),
            new Warning(site.site(), problem, 1),
            (first, next) -> new Warning(first.site(), first.problem(), first.sites() + 1));
      }
    }
  }

  public int sites() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  public int count(SiteResult.Status status) {
    return counts.getOrDefault(status, 0);
  }

  public String currency() {
    return currency;
  }

  public PortfolioTotals totals() {
    return totals;
  }

  public SitePlaces places() {
    return places;
  }

  /** Of each feasible site that serves any energy, the lowest first. */
  public double[] lcoes() {
    return Arrays.stream(lcoes, 0, priced).sorted().toArray();
  }

  /** The first few sites that are infeasible or failed. */
  public List<SiteResult> troubled() {
    return List.copyOf(troubled);
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings.values());
  }

  /** The cheapest sites and then the dearest, which are all of them in a small portfolio. */
  List<Ranked> ends() {
    return List.copyOf(ends);
  }

  private void rank(Ranked site) {
    if (priced == lcoes.length) {
      lcoes = Arrays.copyOf(lcoes, 2 * priced);
    }
    lcoes[priced++] = site.lcoe();
    ends.add(site);
    if (ends.size() > 2 * MOST_RANKED) {
      ends.remove(ends().get(MOST_RANKED));
    }
  }
}
