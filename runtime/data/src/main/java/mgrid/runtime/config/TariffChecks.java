package mgrid.runtime.config;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.Tariff;

/** Where a tariff will bill something other than its author may think. */
final class TariffChecks {
  private final Part declaration;
  private final Tariff tariff;
  private final Case model;
  private final RateRecord record;
  private final TariffSteps steps;
  private final List<Problem> problems = new ArrayList<>();

  private TariffChecks(Part declaration, Tariff tariff, Case model, CaseData data) {
    this.declaration = declaration;
    this.tariff = tariff;
    this.model = model;
    record = WrittenTariff.recordOf(declaration, data);
    steps = WrittenTariff.stepsOf(model, data);
  }

  static List<Problem> of(
      Part declaration, Tariff tariff, Case model, CaseData data, String currency) {
    TariffChecks checks = new TariffChecks(declaration, tariff, model, data);
    declaration.children().forEach(checks::periodFitsTheSteps);
    checks.overlapsAreMeant();
    checks.ratchetHasEffect();
    checks.recordFitsTheSteps();
    checks.recordFitsTheModel(currency);
    return checks.problems;
  }

  private void periodFitsTheSteps(Part period) {
    for (Property edge : List.of(Tariffs.FROM, Tariffs.TO)) {
      double inSteps = period.settings().number(edge) / steps.time().stepHours();
      if (Math.abs(inSteps - Math.rint(inSteps)) > 1e-6) {
        warn(
            period,
            edge,
            "period-between-steps",
            period.name()
                + " covers part of a time step, and holds only the steps whose middle it covers",
            "make " + edge.name() + " a multiple of time_step, or shorten time_step");
      }
    }
  }

  /** A later period inside an earlier one is an exception to it, and so is plainly meant. */
  private void overlapsAreMeant() {
    List<Part> priced =
        declaration.children().stream().filter(each -> each.settings().has(Tariffs.PRICE)).toList();
    List<BitSet> held = priced.stream().map(steps::of).toList();
    for (int later = 1; later < priced.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        BitSet shared = (BitSet) held.get(earlier).clone();
        shared.and(held.get(later));
        boolean isException = shared.equals(held.get(later)) && !shared.equals(held.get(earlier));
        if (!shared.isEmpty() && !isException) {
          warn(
              priced.get(later),
              Tariffs.PRICE,
              "periods-overlap",
              priced.get(later).name()
                  + " replaces the price of "
                  + priced.get(earlier).name()
                  + " where they overlap, as at "
                  + steps.moment(shared.nextSetBit(0)),
              "keep their hours apart, or declare an exception after the period that holds it");
        }
      }
    }
  }

  private void ratchetHasEffect() {
    Settings settings = declaration.settings();
    if (tariff.ratchet().applies() && !tariff.chargesMonthlyPeak()) {
      warn(
          declaration,
          Tariffs.RATCHET,
          "idle-setting",
          "a ratchet applies to the charge on the month's highest import, and "
              + declaration.name()
              + " has none",
          "give the tariff itself a demand_charge, or write ratchet = 0");
    }
    for (Property detail : List.of(Tariffs.RATCHET_LOOKBACK, Tariffs.RATCHET_MONTHS)) {
      if (settings.has(detail) && !settings.has(Tariffs.RATCHET) && !tariff.ratchet().applies()) {
        warn(
            declaration,
            detail,
            "idle-setting",
            detail.name() + " has no effect without a ratchet",
            "add ratchet, or remove it");
      }
    }
  }

  private void recordFitsTheSteps() {
    int minutes = steps.time().stepMinutes();
    if (60 % minutes != 0
        && (record.energy().changesWithinADay() || record.periodDemand().changesWithinADay())) {
      warn(
          declaration,
          Tariffs.SOURCE,
          "period-between-steps",
          record.source() + " has rates by the hour, and each time step takes those of its middle",
          "use a time_step that divides an hour");
    }
    boolean billsDemand = tariff.chargesMonthlyPeak() || !tariff.windows().isEmpty();
    record
        .demandMinutes()
        .filter(window -> billsDemand && window != minutes)
        .ifPresent(
            window ->
                warn(
                    declaration,
                    Tariffs.SOURCE,
                    "tariff-field-unbilled",
                    record.source()
                        + " has a demandwindow of "
                        + Math.round(window)
                        + " min, but peaks are taken over the time step of "
                        + minutes
                        + " min",
                    "write time_step = "
                        + Math.round(window)
                        + " min, with a load of that resolution"));
  }

  private void recordFitsTheModel(String currency) {
    boolean generates = model.allParts().anyMatch(part -> part.is(Pv.KIND) || part.is(Wind.KIND));
    record
        .metering()
        .filter(
            stated ->
                generates
                    && stated != tariff.metering()
                    && !declaration.settings().isWritten(Tariffs.METERING))
        .ifPresent(
            stated ->
                warn(
                    declaration,
                    Tariffs.SOURCE,
                    "tariff-field-unbilled",
                    record.source()
                        + " offers "
                        + stated.word()
                        + " in dgrules or usenetmetering, but the tariff is billed by "
                        + tariff.metering().word(),
                    "write metering = "
                        + stated.word()
                        + " if the site qualifies, and otherwise metering = "
                        + tariff.metering().word()));
    if (record.inDollars() && !currency.equals("USD")) {
      warn(
          declaration,
          Tariffs.SOURCE,
          "tariff-currency",
          record.source()
              + " has prices in USD, and they are read as "
              + currency
              + " with no conversion",
          "write the model in USD; if the record is in " + currency + ", give it a country field");
    }
  }

  private void warn(Part part, Property property, String code, String cause, String cure) {
    problems.add(Problem.warning(code, cause, cure).at(part.name(), property.name()));
  }
}
