package mgrid.catalogue.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.function.BlocksFunction;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.function.Shapes;
import mgrid.catalogue.function.SyntheticLoad;
import mgrid.catalogue.function.SyntheticSun;
import mgrid.catalogue.function.SyntheticWind;
import mgrid.catalogue.function.TimeOfUse;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.EquipmentKinds;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Loan;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ProjectCost;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Unit;

/** Every kind, metric and function of the language. */
public final class Catalogue {
  /** The kinds that may be declared at the top of a file. */
  public static final List<Kind> KINDS =
      Stream.of(
              List.of(
                  Project.KIND,
                  Site.KIND,
                  Load.KIND,
                  DeferrableLoad.KIND,
                  HeatLoad.KIND,
                  Fuel.KIND,
                  Tariffs.KIND),
              EquipmentKinds.ALL,
              List.of(ProjectCost.KIND, Loan.KIND),
              List.of(
                  Networks.KIND,
                  Plant.KIND,
                  Reliability.KIND,
                  Islanding.KIND,
                  Dispatch.KIND,
                  Search.KIND))
          .flatMap(List::stream)
          .toList();

  public static final List<Metric> SYSTEM_METRICS = Metrics.OF_SYSTEM;
  public static final List<DataFunction> FUNCTIONS =
      List.of(
          FileFunction.FILE,
          Shapes.IEEE_RTS,
          Shapes.DAILY,
          Shapes.MONTHLY,
          TimeOfUse.FUNCTION,
          BlocksFunction.FUNCTION,
          SyntheticLoad.FUNCTION,
          SyntheticSun.FUNCTION,
          SyntheticWind.FUNCTION,
          Networks.BARAN_WU);

  private Catalogue() {}

  /** Every kind, with those that are only declared inside another. */
  public static List<Kind> allKinds() {
    return KINDS.stream().flatMap(Catalogue::flatten).distinct().toList();
  }

  public static Optional<Kind> kind(String word) {
    return KINDS.stream()
        .flatMap(Catalogue::flatten)
        .filter(kind -> kind.word().equals(word))
        .findFirst();
  }

  public static Optional<DataFunction> function(String name) {
    return FUNCTIONS.stream().filter(function -> function.name().equals(name)).findFirst();
  }

  /** The unit of a metric that exists in a case, by its full name. */
  public static Unit unitOfMetric(String name, Case model) {
    DottedName dotted = DottedName.of(name);
    if (dotted.owner().isEmpty()) {
      return SYSTEM_METRICS.stream()
          .filter(metric -> metric.name().equals(name))
          .findFirst()
          .orElseThrow()
          .unit();
    }
    Part part = model.part(dotted.owner().get());
    Metric metric = part.kind().metric(dotted.member()).orElseThrow();
    return metric.unitRule().unitFor(part, model.allParts().toList());
  }

  /** Runs every rule on a case. */
  public static List<Problem> check(Case model) {
    List<Problem> problems = new ArrayList<>();
    model
        .allParts()
        .forEach(part -> part.kind().rules().forEach(r -> r.check(part, model, problems::add)));
    return problems;
  }

  private static Stream<Kind> flatten(Kind kind) {
    return Stream.concat(Stream.of(kind), kind.children().stream().flatMap(Catalogue::flatten));
  }
}
