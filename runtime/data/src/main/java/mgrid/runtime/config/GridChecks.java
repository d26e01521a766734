package mgrid.runtime.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Tariff;
import mgrid.runtime.time.TimeGrid;

/** What a case's grids and their tariffs misstate, given their data and the horizon. */
public final class GridChecks {
  /** An outage whose yearly hours are off by less than this share is stated fairly. */
  private static final double FAIR = 0.02;

  private static final String WHOLE_YEAR =
      "simulate whole years, by removing horizon from the project";

  private final Case model;
  private final CaseData data;
  private final TimeGrid time;
  private final List<Problem> problems = new ArrayList<>();

  private GridChecks(Case model, CaseData data) {
    this.model = model;
    this.data = data;
    this.time = TimeGrid.of(model);
  }

  public static List<Problem> of(Case model, CaseData data, String currency) {
    GridChecks checks = new GridChecks(model, data);
    for (Part grid : model.all(Grid.KIND)) {
      grid.children().forEach(checks::outageFitsTheHorizon);
      checks.demandCharge(grid);
    }
    tariffsInUse(model).forEach(tariff -> checks.tariff(tariff, currency));
    return checks.problems;
  }

  /** The tariffs that some part is billed on. */
  public static List<Part> tariffsInUse(Case model) {
    return model
        .allParts()
        .flatMap(part -> model.referredBy(part, Tariffs.NAME).stream())
        .distinct()
        .toList();
  }

  private void tariff(Part declaration, String currency) {
    try {
      Tariff tariff = WrittenTariff.of(declaration, model, data);
      problems.addAll(TariffChecks.of(declaration, tariff, model, data, currency));
      if (!isWholeYears() && !tariff.isLinear()) {
        problems.add(partOfAYear("the charges of " + declaration.name()).at(declaration.name()));
      }
    } catch (BadInputException e) {
      problems.add(e.problem());
    }
  }

  private void outageFitsTheHorizon(Part outage) {
    TimeGrid year = new TimeGrid(0, time.stepMinutes(), Year.DAYS * time.stepsPerDay());
    double meant = ScheduledOutages.yearlyHours(outage, year);
    double counted = ScheduledOutages.yearlyHours(outage, time);
    if (Math.abs(counted - meant) > FAIR * meant) {
      problems.add(
          Problem.warning(
                  "outage-beyond-horizon",
                  String.format(
                      Locale.ROOT,
                      "%s takes %.0f h of a year, but counts as %.0f h, because the horizon of %.0f h stands for the whole year",
                      outage.name(),
                      meant,
                      counted,
                      time.hours()),
                  WHOLE_YEAR)
              .at(outage.name()));
    }
  }

  private void demandCharge(Part grid) {
    Formula rate = grid.settings().quantity(Grid.DEMAND_CHARGE).formula();
    if (rate.equals(new Formula.Constant(0))) {
      return;
    }
    monthOfUnlikeRates(rate)
        .ifPresent(
            month ->
                problems.add(
                    Problem.warning(
                            "unlike-demand-charges",
                            "demand_charge has several rates in "
                                + Year.monthName(month)
                                + ", and only the highest product of rate and import is billed",
                            "to bill each period's own peak, write a tariff with a period for each rate")
                        .at(grid.name(), Grid.DEMAND_CHARGE.name())));
    if (!isWholeYears()) {
      problems.add(partOfAYear("demand charges").at(grid.name(), Grid.DEMAND_CHARGE.name()));
    } else if (time.startDay() != Year.firstDay(time.month(0))) {
      problems.add(
          Problem.warning(
                  "bill-beyond-horizon",
                  "the horizon cuts "
                      + Year.monthName(time.month(0))
                      + " in two, and each part pays its share of the demand charge on its own peak",
                  "start on the first of a month, or write a tariff")
              .at(grid.name(), Grid.DEMAND_CHARGE.name()));
    }
  }

  private boolean isWholeYears() {
    return time.steps() % (Year.DAYS * time.stepsPerDay()) == 0;
  }

  private Problem partOfAYear(String charges) {
    return Problem.warning(
        "bill-beyond-horizon",
        String.format(
            Locale.ROOT,
            "the horizon of %.0f h stands for the whole year, but %s depend on each whole month",
            time.hours(),
            charges),
        WHOLE_YEAR);
  }

  /** The first month with two rates other than 0. Decisions stand at their upper bounds. */
  private OptionalInt monthOfUnlikeRates(Formula rate) {
    if (!rate.uses(Formula.Source.SERIES)) {
      return OptionalInt.empty();
    }
    Map<String, Double> highest =
        model.decisions().stream()
            .collect(Collectors.toMap(Decision::name, each -> each.domain().high()));
    double[] rateOfMonth = new double[Year.MONTHS];
    for (int step = 0; step < time.steps(); step++) {
      int now = step;
      double value =
          rate.evaluate(
              variable ->
                  variable.source() == Formula.Source.SERIES
                      ? data.series(variable.name())[now]
                      : Objects.requireNonNull(highest.get(variable.name())));
      int month = time.month(step);
      if (rateOfMonth[month] == 0) {
        rateOfMonth[month] = value;
      } else if (value != 0 && Math.abs(value / rateOfMonth[month] - 1) > 1e-9) {
        return OptionalInt.of(month);
      }
    }
    return OptionalInt.empty();
  }
}
