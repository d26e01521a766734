package mgrid.runtime.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.IdleDecisions;
import mgrid.runtime.economics.Words;

/** Turns a design that is given by name into a vector. */
final class Designs {
  private Designs() {}

  static double[] vector(Case model, Map<String, Double> given) {
    Map<String, Double> design = IdleDecisions.filledIn(given, model);
    List<String> open =
        model.decisions().stream()
            .map(Decision::name)
            .filter(name -> !design.containsKey(name))
            .toList();
    if (!open.isEmpty()) {
      Decision first =
          model.decisions().stream()
              .filter(each -> each.name().equals(open.get(0)))
              .findFirst()
              .orElseThrow();
      String example = Words.amount(first.domain().high(), first.unit().symbol());
      throw new BadInputException(
          Advice.at(
              first,
              Problem.error(
                  "open-decision",
                  String.join(", ", open)
                      + (open.size() == 1 ? " is" : " are")
                      + " left to the search",
                  "run optimize, or fix each, as in --set \""
                      + first.name()
                      + "="
                      + example
                      + "\"")));
    }
    return model.decisions().stream()
        .mapToDouble(each -> Objects.requireNonNull(design.get(each.name())))
        .toArray();
  }
}
