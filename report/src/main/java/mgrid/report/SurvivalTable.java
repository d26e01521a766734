package mgrid.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Survival;
import mgrid.runtime.series.Year;

/** The outages of each islanding from every step, in brief. */
final class SurvivalTable {
  private SurvivalTable() {}

  static Table of(CaseResult result) {
    List<String> header =
        List.of("islanding", "starts", "survival", "in the worst month", "worst outage");
    return new Table(
        "Outages all through the year",
        header,
        result.survival().stream().map(SurvivalTable::row).toList(),
        1);
  }

  private static List<String> row(Survival outages) {
    Survival.Point whole = outages.byDuration().get(outages.byDuration().size() - 1);
    Survival.Point month =
        Collections.min(outages.byMonth(), Comparator.comparingDouble(Survival.Point::survival));
    return List.of(
        outages.islanding(),
        Amounts.of(outages.starts(), ""),
        Amounts.percent(whole.survival()),
        Amounts.percent(month.survival())
            + (month.survival() < whole.survival()
                ? " in " + Year.monthName((int) month.at() - 1)
                : ""),
        Amounts.of(outages.worst().loee(), "kWh") + " unmet");
  }
}
