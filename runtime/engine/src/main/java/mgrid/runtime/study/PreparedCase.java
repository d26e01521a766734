package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.economics.BaselineFlows;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.simulation.Simulator;

/**
 * A case that is ready to be simulated, in each of its weather years.
 *
 * @param weathers never empty
 * @param baseline the result of what it is compared with
 */
record PreparedCase(Case model, List<InWeather> weathers, Optional<CaseResult> baseline) {
  /** The case under one year of data. */
  record InWeather(Simulator simulator, Objective objective) {}

  /** A baseline's result, and its cash flow in each of its weather years. */
  record Baseline(Case model, CaseResult result, List<BaselineFlows> flows) {
    /** A baseline on other files than the case's is the same in every one of the case's years. */
    BaselineFlows flowsFor(Case compared, int weather) {
      boolean sameYears = years(model).equals(years(compared));
      return sameYears ? flows.get(weather) : BaselineFlows.mean(flows);
    }

    private static List<Integer> years(Case model) {
      return model.weatherYears().stream().map(Case.WeatherYear::year).toList();
    }
  }

  static PreparedCase of(Case model, CaseData data, Optional<Baseline> baseline) {
    List<InWeather> weathers = new ArrayList<>();
    for (Case each : model.inEachWeather()) {
      BaselineFlows flows =
          baseline
              .map(known -> known.flowsFor(model, weathers.size()))
              .orElseGet(() -> BaselineFlows.nothing(Project.years(model)));
      Simulator simulator = new Simulator(each, data, flows);
      weathers.add(new InWeather(simulator, new Objective(simulator)));
    }
    return new PreparedCase(model, weathers, baseline.map(Baseline::result));
  }

  /** A variant on the same data, and against the same baseline. */
  PreparedCase edited(UnaryOperator<Case> edit) {
    List<InWeather> variants =
        simulators().stream()
            .map(each -> each.of(edit.apply(each.model())))
            .map(simulator -> new InWeather(simulator, new Objective(simulator)))
            .toList();
    return new PreparedCase(edit.apply(model), variants, baseline);
  }

  List<Simulator> simulators() {
    return weathers.stream().map(InWeather::simulator).toList();
  }

  /** Scores a standing. Every weather year has the same goals and limits. */
  Objective objective() {
    return weathers.get(0).objective();
  }
}
