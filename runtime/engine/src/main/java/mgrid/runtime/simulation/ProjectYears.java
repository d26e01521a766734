package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.BusinessCase;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.economics.ServiceLife;
import mgrid.runtime.kernel.ProjectYear;
import mgrid.runtime.linear.PlannedYear;
import mgrid.runtime.reliability.Effort;

/**
 * Takes designs through the years of a project, and carries each part's health from one to the
 * next. Short of full effort, it simulates a few years and interpolates the others.
 */
final class ProjectYears {
  private static final int COARSE_YEARS = 3;
  private static final int CLOSE_YEARS = 7;

  /** Simulates some designs, each in a year of its own. */
  @FunctionalInterface
  interface Simulate {
    List<Outcome> of(List<DesignYear> runs);
  }

  private final int years;

  /** In the order of {@link ProjectYear#health}. */
  private final List<Account> ageing;

  private final List<Account> staged;

  /** For each year from 1, the mean factor of the loads that grow. */
  private final double[] growth;

  ProjectYears(Case model, BusinessCase business) {
    years = Years.differ(model) ? Project.years(model) : 1;
    ageing = model.allParts().filter(Years::losesHealth).map(business::account).toList();
    staged =
        model
            .allParts()
            .filter(part -> part.settings().isWritten(Years.INSTALLED_IN))
            .map(business::account)
            .toList();
    List<Part> growing =
        model.allParts().filter(part -> part.settings().has(Years.GROWTH)).toList();
    growth =
        IntStream.rangeClosed(1, years)
            .mapToDouble(
                year ->
                    growing.stream()
                        .mapToDouble(load -> Years.growthFactor(load, year))
                        .average()
                        .orElse(1))
            .toArray();
  }

  /** The figures that must be gathered for the health of the next year. */
  Stream<Figure> wear() {
    return ageing.stream().flatMap(Account::wear);
  }

  /** About how many years a design is simulated for. */
  int simulated(Effort effort) {
    return Math.min(
        years,
        switch (effort) {
          case COARSE -> COARSE_YEARS + staged.size();
          // Wear moves a replacement by whole years, which no sample of the years can follow.
          case CLOSE -> wearsByUse() ? years : CLOSE_YEARS + staged.size();
          case FULL, FRESH -> years;
        });
  }

  /** The outcome of each design over the whole project. */
  List<Outcome> run(List<double[]> designs, Effort effort, Simulate simulate) {
    List<Outcome> first =
        simulate.of(
            designs.stream().map(design -> new DesignYear(design, ProjectYear.FIRST)).toList());
    if (years == 1) {
      return first;
    }
    boolean everyYear = simulated(effort) == years;
    return everyYear && wearsByUse()
        ? inTurn(first, simulate)
        : atOnce(first, simulated(effort), simulate);
  }

  /** The years that an effort simulates, where each wears the parts as the first did. */
  List<PlannedYear> planned(Outcome first, Effort effort) {
    return sample(first, simulated(effort)).planned();
  }

  private boolean wearsByUse() {
    return wear().anyMatch(Figure::yearly);
  }

  /** Where use wears a part out, each year must wait for the one before. */
  private List<Outcome> inTurn(List<Outcome> first, Simulate simulate) {
    List<Course> courses = first.stream().map(Course::new).toList();
    List<List<Outcome>> byYear = new ArrayList<>(List.of(first));
    while (byYear.size() < years) {
      List<Outcome> latest = byYear.get(byYear.size() - 1);
      byYear.add(
          simulate.of(
              IntStream.range(0, first.size())
                  .mapToObj(
                      i ->
                          new DesignYear(
                              latest.get(i).design(), courses.get(i).next(latest.get(i))))
                  .toList()));
    }
    return IntStream.range(0, first.size())
        .mapToObj(i -> Outcome.ofYears(byYear.stream().map(year -> year.get(i)).toList()))
        .toList();
  }

  /** Takes every year to wear the parts as the first did, so that all can share a batch. */
  private List<Outcome> atOnce(List<Outcome> first, int count, Simulate simulate) {
    List<YearSample> samples = first.stream().map(outcome -> sample(outcome, count)).toList();
    Iterator<Outcome> simulated =
        simulate.of(samples.stream().flatMap(YearSample::toSimulate).toList()).iterator();
    return samples.stream().map(sample -> sample.complete(simulated)).toList();
  }

  private YearSample sample(Outcome first, int count) {
    Course course = new Course(first);
    List<YearSample.Year> all = new ArrayList<>(years);
    for (int number = 1; number <= years; number++) {
      ProjectYear year = number == 1 ? ProjectYear.FIRST : course.next(first);
      double stress = growth[number - 1];
      for (double health : year.health()) {
        stress /= health;
      }
      int stage = 0;
      for (Account account : staged) {
        stage += account.installedIn(first) < number ? 1 : 0;
      }
      all.add(new YearSample.Year(year, stage, stress));
    }
    return new YearSample(first, all, count);
  }

  /** One design's parts on their way through the years. */
  private final class Course {
    private final List<ServiceLife> lives;
    private int year = 1;

    Course(Outcome first) {
      lives = ageing.stream().map(account -> account.newLife(first)).toList();
    }

    /** Ends a year that was used like this, and gives the next. */
    ProjectYear next(Outcome use) {
      double[] health = new double[lives.size()];
      for (int i = 0; i < health.length; i++) {
        lives.get(i).runUntil(year, use);
        health[i] = lives.get(i).health();
      }
      return new ProjectYear(++year, health);
    }
  }
}
