package mgrid.catalogue.kind;

import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** Warnings about a time step or a horizon that cannot hold what the model describes. */
final class TimeResolution {
  /** 52 weeks, as the IEEE test system has, count as a year. */
  static final double YEAR_HOURS = 8736;

  private TimeResolution() {}

  static void check(Part project, Case model, Consumer<Problem> problems) {
    double horizon = project.settings().number(Project.HORIZON);
    Optional<Part> sunOrWind =
        model.allParts().filter(part -> part.is(Pv.KIND) || part.is(Wind.KIND)).findFirst();
    Optional<Part> varying =
        sunOrWind.or(
            () ->
                model.all(Load.KIND).stream()
                    .filter(
                        load ->
                            load.settings()
                                .quantity(Load.DEMAND)
                                .formula()
                                .uses(Formula.Source.SERIES))
                    .findFirst());
    if (project.settings().number(Project.TIME_STEP) > 1 + 1e-9) {
      varying.ifPresent(
          part ->
              problems.accept(
                  Problem.warning(
                          "coarse-time-step",
                          "a time step of over 1 h averages the peaks and gaps of "
                              + part.name()
                              + " away, so storage and ratings come out too small",
                          "write time_step = 1 h")
                      .at(project.name(), Project.TIME_STEP.name())));
    }
    if (horizon >= YEAR_HOURS) {
      return;
    }
    if (Math.abs(Math.IEEEremainder(horizon, 24)) > 1e-6) {
      model.all(Pv.KIND).stream()
          .limit(1)
          .forEach(
              array ->
                  problems.accept(
                      tooShort(
                          project,
                          "is not a whole number of days, so "
                              + array.name()
                              + " gets the wrong share of day and night")));
    }
    model
        .allParts()
        .filter(
            part -> (part.is(Pv.KIND) || part.is(Wind.KIND)) && !part.settings().has(Pv.PROFILE))
        .limit(1)
        .forEach(
            part ->
                problems.accept(
                    tooShort(
                        project,
                        "shows "
                            + part.name()
                            + " the weather of one season, and counts that for the whole year")));
    for (Part tank : model.all(FuelTank.KIND)) {
      if (tank.settings().constant(FuelTank.REFILL_INTERVAL).orElse(YEAR_HOURS) > horizon) {
        problems.accept(
            tooShort(
                project,
                "ends before the next delivery to "
                    + tank.name()
                    + ", so the tank seems to be refilled after every horizon"));
      }
    }
  }

  private static Problem tooShort(Part project, String consequence) {
    return Problem.warning(
            "short-horizon",
            "the horizon " + consequence,
            "remove horizon, to simulate a whole year")
        .at(project.name(), Project.HORIZON.name());
  }
}
