package mgrid.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Survival;
import mgrid.runtime.series.Year;

/** The outages of each islanding from every step, in brief. */
public final class SurvivalTable {
  private SurvivalTable() {}

  public static Table of(CaseResult result) {
    List<String> header =
        List.of(
            "Outage",
            "Length",
            "Starts tried",
            "Survived [survival]",
            "In the worst month",
            "Worst outage");
    return new Table(
        "Outages all through the year",
        header,
        result.survival().stream().map(SurvivalTable::row).toList(),
        1);
  }

  /** The share that is survived to the end, at the outage's full length. */
  static Survival.Point whole(Survival outages) {
    return outages.byDuration().get(outages.byDuration().size() - 1);
  }

  /** In hours, or in days where it lasts over four. */
  public static ShownUnit timeUnit(Survival outages) {
    return whole(outages).at() > 96 ? new ShownUnit("day", 1.0 / 24) : ShownUnit.of("h");
  }

  private static List<String> row(Survival outages) {
    Survival.Point whole = whole(outages);
    Survival.Point month =
        Collections.min(outages.byMonth(), Comparator.comparingDouble(Survival.Point::survival));
    return List.of(
        outages.islanding(),
        timeUnit(outages).full(whole.at()),
        Amounts.of(outages.starts(), ""),
        ShownUnit.PERCENT.brief(whole.survival()),
        ShownUnit.PERCENT.brief(month.survival())
            + (month.survival() < whole.survival()
                ? " in " + Year.monthName((int) month.at() - 1)
                : ""),
        Amounts.brief(outages.worst().loee()) + " kWh unmet");
  }
}
