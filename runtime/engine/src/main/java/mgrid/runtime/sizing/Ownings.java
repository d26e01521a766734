package mgrid.runtime.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ProjectCost;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Requirement;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.linear.LinearRequirements;
import mgrid.runtime.linear.SizingProgram;
import mgrid.runtime.simulation.Simulator;

/** What a design costs to own and what it may not exceed, as functions of its sizes. */
final class Ownings {
  private final SizeSpace space;
  private final Simulator simulator;
  private final Case model;

  Ownings(SizeSpace space, Simulator simulator) {
    this.space = space;
    this.simulator = simulator;
    this.model = simulator.model();
  }

  /** A design that never runs. It wears least, so it costs least to own. */
  static Outcome idle(Case model, double[] design) {
    return Outcome.idle(design, Years.differ(model) ? Project.years(model) : 1);
  }

  /** One for each account, by the rules that price a run. Empty where one is not linear. */
  Optional<List<SizingProgram.Purchase>> purchases() {
    List<Account> accounts = simulator.accounts();
    List<SizingProgram.Affine> costs =
        accounts.stream()
            .flatMap(
                account ->
                    space
                        .fit(
                            design ->
                                simulator
                                    .business()
                                    .presentCosts(List.of(account), idle(model, design))
                                    .netPresentCost(),
                            true)
                        .stream())
            .toList();
    List<SizingProgram.Affine> sizes =
        accounts.stream().flatMap(account -> sizeOf(account.part()).stream()).toList();
    if (costs.size() < accounts.size() || sizes.size() < accounts.size()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, accounts.size())
            .mapToObj(
                i ->
                    new SizingProgram.Purchase(
                        costs.get(i),
                        Optional.of(sizes.get(i))
                            .filter(
                                size ->
                                    hasFixedPrice(
                                        accounts.get(i).part(), size, costs.get(i), costs))))
            .toList());
  }

  /** The requirements that the design alone decides, where they are linear in its sizes. */
  List<SizingProgram.Affine> conditions(boolean withFixedPrices) {
    List<SizingProgram.Affine> conditions = new ArrayList<>();
    for (Requirement requirement : model.requirements()) {
      Formula margin = LinearRequirements.margin(requirement);
      if (space.isLinear(margin)
          && margin.names(Formula.Source.METRIC).allMatch(Metrics.INITIAL_CAPITAL.name()::equals)) {
        Figure figure = simulator.figure(margin);
        for (int sign :
            requirement.comparison() == Requirement.Comparison.EQUAL
                ? List.of(1, -1)
                : List.of(1)) {
          space
              .fit(design -> sign * figure.in(idle(model, design)), !withFixedPrices)
              .ifPresent(conditions::add);
        }
      }
    }
    return conditions;
  }

  /** Of all its units together; 1 for what is no equipment, and so is always there. */
  private Optional<SizingProgram.Affine> sizeOf(Part part) {
    DesignValues values = new DesignValues(model);
    return space.fit(
        design ->
            Equipment.is(part)
                ? values.of(part, Equipment.mainSize(part), design)
                    * values.of(part, Equipment.COUNT, design)
                : 1,
        false);
  }

  /**
   * Whether leaving a part out saves more than its slopes say. A price on a second size, such as a
   * battery's power, is not fixed where that size may be 0 too and serves nothing else.
   */
  private boolean hasFixedPrice(
      Part part,
      SizingProgram.Affine size,
      SizingProgram.Affine cost,
      List<SizingProgram.Affine> allCosts) {
    List<Domain> domains = space.domains();
    if (size.highest(domains) == 0
        || size.lowest(domains) > SizeSpace.ROUNDING * size.highest(domains)) {
      return false;
    }
    return cost.constant() != 0
        || size.constant() != 0
        || IntStream.range(0, domains.size())
            .filter(i -> cost.slopes()[i] != 0 && size.slopes()[i] == 0)
            .anyMatch(
                i ->
                    domains.get(i).low() != 0
                        || servesMoreThan(part, i)
                        || allCosts.stream().anyMatch(each -> each.slopes()[i] < 0));
  }

  private boolean servesMoreThan(Part owner, int size) {
    String name = model.decisions().get(space.sizes()[size]).name();
    Stream<Formula> ofOthers =
        model
            .allParts()
            .filter(part -> !part.equals(owner) && !part.is(ProjectCost.KIND))
            .flatMap(part -> part.settings().formulas());
    return Stream.concat(model.aims(), ofOthers)
        .flatMap(formula -> formula.names(Formula.Source.DECISION))
        .anyMatch(name::equals);
  }
}
