package mgrid.runtime.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.result.Survival;

/** Tries a design in outages from every step, and says where 12 monthly ones flattered it. */
final class SurvivalCheck {
  /** Figures that differ by this much, or by this share, differ by rounding. */
  private static final double ROUNDING = 1e-6;

  private SurvivalCheck() {}

  /** For each islanding, over the runs of all weather years. */
  static List<Survival> of(Case model, List<DetailedRun> runs) {
    return model.all(Islanding.KIND).stream()
        .map(
            islanding ->
                across(runs.stream().map(run -> run.survival(islanding.name())).toList(), model))
        .toList();
  }

  static List<Problem> warnings(Case model, List<Survival> checks, Map<String, Double> metrics) {
    return checks.stream()
        .filter(check -> !Islanding.startsInEveryStep(model.part(check.islanding())))
        .flatMap(check -> warning(model, check, metrics).stream())
        .toList();
  }

  /** Of survival, or else of the first metric that a goal or a requirement names. */
  private static Optional<Problem> warning(
      Case model, Survival check, Map<String, Double> metrics) {
    Part islanding = model.part(check.islanding());
    for (Metric metric : Islanding.KIND.metrics()) {
      String name = metric.of(islanding);
      boolean survival = metric.equals(Islanding.SURVIVAL);
      double monthly = metrics.getOrDefault(name, Double.NaN);
      double all = check.metrics().getOrDefault(name, Double.NaN);
      boolean worse = (survival ? monthly - all : all - monthly) > ROUNDING * Math.max(1, monthly);
      if (worse && (survival || model.metricsInUse().contains(name))) {
        // One failed start in 8,760 must not read as 100 %, nor two figures as the same.
        int digits = shown(metric, monthly, 3).equals(shown(metric, all, 3)) ? 6 : 3;
        String cause =
            String.format(
                Locale.ROOT,
                "%s is %s from the 12 monthly starts, but %s from %,d starts all through the year",
                name,
                shown(metric, monthly, digits),
                shown(metric, all, digits),
                check.starts());
        return Optional.of(
            Problem.warning(
                    "worse-from-other-starts",
                    cause,
                    "write starts = all, to judge and size the design on them")
                .at(islanding.name()));
      }
    }
    return Optional.empty();
  }

  private static String shown(Metric metric, double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf((metric.share() ? 100 : 1) * value)
            .round(new MathContext(digits))
            .stripTrailingZeros();
    String number = String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    return (number + " " + (metric.share() ? "%" : metric.unit().symbol())).strip();
  }

  private static Survival across(List<Survival> byWeather, Case model) {
    Survival worst =
        Collections.max(byWeather, Comparator.comparingDouble(each -> each.worst().loee()));
    if (model.weatherYears().isEmpty()) {
      return worst;
    }
    return new Survival(
        worst.islanding(),
        worst.starts(),
        worst.histories(),
        WeatherMean.mean(byWeather.stream().map(Survival::metrics).toList()),
        mean(byWeather, Survival::byDuration),
        mean(byWeather, Survival::byMonth),
        mean(byWeather, Survival::byHour),
        worst.worst().inWeatherOf(model.weatherYears().get(byWeather.indexOf(worst)).year()));
  }

  private static List<Survival.Point> mean(
      List<Survival> byWeather, Function<Survival, List<Survival.Point>> curve) {
    List<Survival.Point> first = curve.apply(byWeather.get(0));
    return IntStream.range(0, first.size())
        .mapToObj(
            i ->
                new Survival.Point(
                    first.get(i).at(),
                    byWeather.stream()
                        .mapToDouble(each -> curve.apply(each).get(i).survival())
                        .average()
                        .orElseThrow()))
        .toList();
  }
}
