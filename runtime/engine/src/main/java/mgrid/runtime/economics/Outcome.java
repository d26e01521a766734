package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.kernel.Total;
import org.jspecify.annotations.Nullable;

/**
 * What the simulations of one design gathered, averaged over outage states or samples: in one year
 * of the project, or over all of them.
 */
public final class Outcome {
  private final double[] design;

  /** The one that totals are read from; only islanding has more than one. */
  private final int window;

  private final ProjectYear year;

  /** The outcome of each year, where this is of all; else empty. */
  private final List<Outcome> years;

  private Outcome whole = this;
  private @Nullable Totals totals;

  /** The years of the project from {@code first} to {@code last}, which all run alike. */
  record Stretch(int first, int last, Outcome eachYear) {}

  private Outcome(
      double[] design, @Nullable Totals totals, int window, ProjectYear year, List<Outcome> years) {
    this.design = design;
    this.totals = totals;
    this.window = window;
    this.year = year;
    this.years = years;
  }

  /** Of one year. Unless it becomes part of {@link #ofYears}, it stands for every year. */
  public static Outcome of(double[] design, Totals totals, ProjectYear year) {
    return new Outcome(design, totals, 0, year, List.of());
  }

  /** Of a design that is owned and never runs, in so many years that differ. */
  public static Outcome idle(double[] design, int years) {
    return ofYears(
        IntStream.rangeClosed(1, years)
            .mapToObj(year -> of(design, Totals.IDLE, new ProjectYear(year, new double[0])))
            .toList());
  }

  /** Of the whole project, from that of each year in turn. */
  public static Outcome ofYears(List<Outcome> years) {
    if (years.size() == 1) {
      return years.get(0);
    }
    Outcome whole = new Outcome(years.get(0).design, null, 0, ProjectYear.FIRST, years);
    years.forEach(year -> year.whole = whole);
    return whole;
  }

  public double[] design() {
    return design;
  }

  public double total(Total total) {
    return totals().get(total, window);
  }

  public Totals totals() {
    if (totals == null) {
      totals = Totals.overYears(years.stream().map(Outcome::totals).toList());
    }
    return totals;
  }

  /** The year that it is of; the first where it is of all. */
  public ProjectYear year() {
    return year;
  }

  /** The project that this year is part of. */
  public Outcome whole() {
    return whole;
  }

  /** The years that it covers, each by itself; only itself where they do not differ. */
  public List<Outcome> years() {
    return years.isEmpty() ? List.of(this) : years;
  }

  /** A year of the project, from 1. */
  Outcome inYear(int number) {
    return whole.years.isEmpty() ? this : whole.years.get(number - 1);
  }

  public Outcome inWindow(int other) {
    return new Outcome(design, totals(), other, year, List.of());
  }

  /** The years from 1 to the project's last. */
  List<Stretch> stretches(int last) {
    if (years.isEmpty()) {
      return List.of(new Stretch(1, last, this));
    }
    List<Stretch> stretches = new ArrayList<>(last);
    years.forEach(each -> stretches.add(new Stretch(each.year.number(), each.year.number(), each)));
    return stretches;
  }
}
