package mgrid.catalogue.kind;

import java.util.function.Consumer;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** A cost that belongs to no piece of equipment, such as wires, land or staff. */
public final class ProjectCost {
  public static final Property CAPITAL =
      Property.of("capital", Equipment.CAPITAL.type(), "What is paid at the start.").or(0);
  public static final Property YEARLY =
      Property.of("yearly", Equipment.MAINTENANCE.type(), "What is paid each year.")
          .or(0)
          .labelled("Yearly cost");
  public static final Property ONCE =
      Property.of(
              "once",
              Equipment.CAPITAL.type(),
              "What is paid once, at the end of the year in_year.")
          .orAbsent("nothing")
          .labelled("One-off cost");
  public static final Property IN_YEAR =
      Property.of(
              "in_year",
              Quantity.whole(1, 200).fixed(),
              "The year of the payment that is made once.")
          .or(
              new Default.Depending(
                  ONCE.name(), new Default.Required(), new Default.Absent("needed with once")));

  public static final Kind KIND =
      Kind.named(
              "cost", "A project cost that belongs to no equipment, such as wires, land or staff.")
          .with(CAPITAL, YEARLY, ONCE, IN_YEAR, Money.ESCALATION)
          .with(Money.INCENTIVES)
          .measuring(Equipment.NPC)
          .checking(Money::incentivesFit, ProjectCost::fallsInTheProject);

  private ProjectCost() {}

  private static void fallsInTheProject(Part cost, Case model, Consumer<Problem> problems) {
    if (cost.settings().has(IN_YEAR) && !cost.settings().has(ONCE)) {
      problems.accept(
          Problem.error(
                  "missing-property",
                  "in_year is the year of a single payment, and " + cost.name() + " has none",
                  "write that amount as once")
              .at(cost.name(), IN_YEAR.name()));
    } else if (cost.settings().constant(IN_YEAR).orElse(0) > Project.years(model)) {
      problems.accept(
          Problem.warning(
                  "after-the-project",
                  cost.name() + " falls after the project's last year, so it is never paid",
                  "write an earlier in_year")
              .at(cost.name(), IN_YEAR.name()));
    }
  }
}
