package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/** The properties that turn today's prices into a project's cash flow. */
public final class Money {
  /** What becomes of a year's deductions where they exceed its taxable income. */
  public enum TaxLosses {
    REFUNDED,
    CARRIED_FORWARD
  }

  /** The named schedules of depreciation. */
  public enum Schedule {
    NONE,
    STRAIGHT_LINE,
    MACRS5,
    MACRS7
  }

  private static final Quantity SHARE = Quantity.of(Range.SHARE).fixed();
  private static final Quantity CHANGE = Quantity.yearlyRate(-0.5, 1);

  public static final Property INFLATION =
      Property.of(
              "inflation",
              Quantity.yearlyRate(-0.2, 1),
              "The yearly rise of all prices that have no escalation of their own.")
          .or(0);
  public static final Property NOMINAL_DISCOUNT_RATE =
      Property.of(
              "nominal_discount_rate",
              Quantity.yearlyRate(-0.2, 0.99),
              "The discount rate with inflation in it, in place of discount_rate.")
          .orAbsent("from discount_rate and inflation");
  public static final Property TAX_RATE =
      Property.of(
              "tax_rate",
              Quantity.of(Range.between(0, 0.95)).fixed(),
              "The income tax rate. Running costs, replacements and depreciation are deducted.")
          .or(0);
  public static final Property TAX_LOSSES =
      Property.of(
              "tax_losses",
              ValueType.Choice.of("refunded", "carried_forward"),
              "Whether a tax loss saves tax on other income at once, or waits for the project's own profits.")
          .orWord("refunded");
  public static final Property CO2_PRICE =
      Property.of(
              "co2_price",
              Quantity.of(Range.NOT_NEGATIVE, "money/t", "money/kg").fixed(),
              "The price of CO2 emissions.")
          .or(0)
          .labelled("CO2 price");

  public static final Property ESCALATION =
      Property.of("escalation", CHANGE, "The yearly rise of its prices, with inflation in it.")
          .orAbsent("the project's inflation");
  public static final Property PRICE_ESCALATION =
      Property.of(
              "price_escalation",
              CHANGE,
              "The yearly change in the price of later purchases, with inflation in it.")
          .orAbsent("the project's inflation");
  public static final Property GRANT =
      Property.of(
              "grant", SHARE, "The share of the capital cost that a grant pays at the purchase.")
          .or(0);
  public static final Property TAX_CREDIT =
      Property.of(
              "tax_credit",
              SHARE,
              "The investment tax credit, as a share of the capital cost. It arrives a year after the purchase.")
          .or(0);
  public static final Property DEPRECIATION =
      Property.of(
              "depreciation",
              ValueType.Either.of(
                  ValueType.Choice.of("none", "straight_line", "macrs5", "macrs7"),
                  new ValueType.ListOf(SHARE, 1, 200)),
              "How the capital cost is deducted from taxable income: a schedule, or the share of each year.")
          .orWord("none");
  public static final Property BONUS_DEPRECIATION =
      Property.of(
              "bonus_depreciation",
              SHARE,
              "The share that is depreciated in the first year. The rest follows the schedule.")
          .or(0);

  /** What a load's customers pay. */
  public static final Property PRICE =
      Property.of(
              "price",
              Quantity.of(Range.NOT_NEGATIVE, "money/kWh").series(),
              "What its customers pay for each kWh served.")
          .orAbsent("no revenue");

  static final Property[] INCENTIVES = {GRANT, TAX_CREDIT, DEPRECIATION, BONUS_DEPRECIATION};

  private Money() {}

  /** Whether there is anything to set against the costs: a baseline, revenue or a loan. */
  public static boolean hasReturns(Case model) {
    return model.baseline().isPresent() || hasRevenue(model) || !model.all(Loan.KIND).isEmpty();
  }

  public static boolean hasRevenue(Case model) {
    return hasRevenue(model.parts());
  }

  public static boolean hasRevenue(List<Part> parts) {
    return parts.stream()
        .flatMap(Part::flatten)
        .anyMatch(part -> (part.is(Load.KIND) || part.is(Load.TIER)) && part.settings().has(PRICE));
  }

  /** Whether a model says more of money than its prices and a real discount rate. */
  static boolean isUsed(Case model) {
    List<Property> own =
        Stream.concat(
                Stream.of(
                    INFLATION,
                    NOMINAL_DISCOUNT_RATE,
                    TAX_RATE,
                    CO2_PRICE,
                    ESCALATION,
                    PRICE_ESCALATION),
                Stream.of(INCENTIVES))
            .toList();
    return hasReturns(model)
        || Years.differ(model)
        || !model.all(ProjectCost.KIND).isEmpty()
        || model.allParts().anyMatch(part -> own.stream().anyMatch(part.settings()::isWritten));
  }

  static void hasOneDiscountRate(Part project, Case model, Consumer<Problem> problems) {
    Settings settings = project.settings();
    if (settings.has(NOMINAL_DISCOUNT_RATE) && settings.has(Project.DISCOUNT_RATE)) {
      problems.accept(
          Problem.error(
                  "two-discount-rates",
                  "the project has both a real and a nominal discount rate",
                  "keep one, and write inflation")
              .at(project.name(), NOMINAL_DISCOUNT_RATE.name()));
    }
    if (settings.isWritten(TAX_LOSSES) && !settings.isWritten(TAX_RATE)) {
      problems.accept(withoutTax(project, TAX_LOSSES));
    }
  }

  static void incentivesFit(Part part, Case model, Consumer<Problem> problems) {
    Settings settings = part.settings();
    if (settings.number(GRANT) + settings.number(TAX_CREDIT) > 1 + 1e-9) {
      problems.accept(
          Problem.error(
                  "incentives-above-capital",
                  "the grant and the tax credit of "
                      + part.name()
                      + " add up to more than its capital cost",
                  "keep their sum at or below 100 %")
              .at(part.name(), GRANT.name()));
    }
    if (DoubleStream.of(settings.numbers(DEPRECIATION)).sum() > 1 + 1e-4) {
      problems.accept(
          Problem.error(
                  "incentives-above-capital",
                  "the yearly shares of depreciation add up to more than 100 %",
                  "keep their sum at or below 100 %")
              .at(part.name(), DEPRECIATION.name()));
    }
    if (!model.single(Project.KIND).settings().isWritten(TAX_RATE)) {
      Stream.of(DEPRECIATION, BONUS_DEPRECIATION)
          .filter(settings::isWritten)
          .limit(1)
          .forEach(each -> problems.accept(withoutTax(part, each)));
    }
  }

  private static Problem withoutTax(Part part, Property property) {
    return Problem.warning(
            "idle-setting",
            property.name() + " has no effect, as the project pays no tax",
            "give the project a tax_rate, or remove it")
        .at(part.name(), property.name());
  }
}
