package mgrid.catalogue.kind;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** A utility's tariff, written out or read from a record of OpenEI's Utility Rate Database. */
public final class Tariffs {

  /** How exports are paid for. */
  public enum Metering {
    NET_BILLING,
    NET_METERING,
    NET_CREDIT,
    BUY_ALL;

    /** Whether a month's exports are taken off its imports before either is priced. */
    public boolean netsMonthly() {
      return this == NET_METERING || this == NET_CREDIT;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String FROM_RECORD = "the record's, or none";
  private static final Quantity PRICE_SERIES = Quantity.of(Range.ANY, "money/kWh").series();
  private static final Quantity TIME_OF_DAY = Quantity.of(Range.between(0, 24), "h").fixed();
  private static final Quantity PERIODIC =
      Quantity.of(Range.NOT_NEGATIVE, "money/month", "money/day", "money/yr").fixed();
  private static final ValueType ENERGY_RATE =
      ValueType.Either.of(PRICE_SERIES, new ValueType.Dataset(ValueType.Content.ENERGY_BLOCKS));
  private static final ValueType DEMAND_RATE =
      ValueType.Either.of(
          Quantity.of(Range.NOT_NEGATIVE, "money/kW", "money/kW/month").series(),
          new ValueType.Dataset(ValueType.Content.DEMAND_BLOCKS));

  public static final Property SOURCE =
      Property.of(
              "source",
              new ValueType.Dataset(ValueType.Content.TARIFF),
              "A URDB record in JSON. What the tariff writes replaces what the record says.")
          .orAbsent("only what is written");
  public static final Property PRICE =
      Property.of(
              "price",
              ENERGY_RATE,
              "The price of imports, outside the periods that have their own.")
          .or(
              new Default.Depending(
                  SOURCE.name(),
                  new Default.Absent("the record's"),
                  new Default.Absent("the periods must price every hour")));
  public static final Property DEMAND_CHARGE =
      Property.of(
              "demand_charge",
              DEMAND_RATE,
              "The charge on each month's highest import. A series must have one rate in each month.")
          .orAbsent(FROM_RECORD);
  public static final Property FIXED_CHARGE =
      Property.of("fixed_charge", PERIODIC, "The standing charge of one connection.")
          .orAbsent(FROM_RECORD);
  public static final Property MINIMUM_CHARGE =
      Property.of(
              "minimum_charge",
              PERIODIC,
              "The floor on each month's bill. Given per year, it is a floor on the year's bill.")
          .orAbsent(FROM_RECORD);
  public static final Property RATCHET =
      Property.of(
              "ratchet",
              Quantity.of(Range.SHARE).fixed(),
              "The floor on the demand that the tariff's own demand_charge bills, as a share of the"
                  + " highest peak of earlier months.")
          .orAbsent(FROM_RECORD);
  public static final Property RATCHET_LOOKBACK =
      Property.of(
              "ratchet_lookback",
              Quantity.whole(1, 12).fixed(),
              "How many earlier months the ratchet looks at.")
          .orAbsent("the record's, or 11");
  public static final Property RATCHET_MONTHS =
      Property.of(
              "ratchet_months",
              Parameters.MONTH_NUMBERS,
              "The months whose peaks set the ratchet; 1 is January.")
          .orAbsent("the record's, or all");
  public static final Property METERING =
      Property.of(
              "metering",
              ValueType.Choice.of("net_billing", "net_metering", "net_credit", "buy_all"),
              "How exports are paid: each step's at sell_price, as banked kWh, as a credit on each"
                  + " month's surplus, or by selling all generation and buying all consumption.")
          .orWord("net_billing");
  public static final Property SELL_PRICE =
      Property.of("sell_price", PRICE_SERIES, "The price of exports.")
          .orAbsent("the record's; with neither, only net_metering and net_credit export");
  public static final Property TRUE_UP_PRICE =
      Property.of(
              "true_up_price",
              Quantity.of(Range.NOT_NEGATIVE, "money/kWh").fixed(),
              "What net_metering pays in December for the surplus that is left.")
          .or(0);

  public static final Property FROM =
      Property.of("from", TIME_OF_DAY, "The time of day it begins.").or(0);
  public static final Property TO =
      Property.of(
              "to",
              TIME_OF_DAY,
              "The time of day it ends. If that is before from, it runs past midnight.")
          .or(24);
  public static final Property DAYS =
      Property.of(
              "days", Parameters.DAYS, "The days on which it applies. Holidays count as Sundays.")
          .orWord("all");
  public static final Property MONTHS =
      Property.of(
              "months", Parameters.MONTH_NUMBERS, "The months in which it applies; 1 is January.")
          .orAbsent("all year");

  public static final Kind PERIOD =
      Kind.named("period", "A time-of-use period of a tariff.")
          .with(FROM, TO, DAYS, MONTHS)
          .with(
              Property.of(
                      PRICE.name(),
                      ENERGY_RATE,
                      "The price of imports in it. It replaces the tariff's, and that of earlier periods.")
                  .orAbsent("the tariff's"),
              Property.of(
                      DEMAND_CHARGE.name(),
                      DEMAND_RATE,
                      "The charge on the month's highest import in it. It adds to the other demand charges.")
                  .orAbsent("none"),
              Property.of(SELL_PRICE.name(), PRICE_SERIES, "The price of exports in it.")
                  .orAbsent("the tariff's"))
          .checking(Tariffs::isNotSearched, Tariffs::periodHasEffect);

  public static final Kind KIND =
      Kind.named("tariff", "A utility's tariff, which a grid or a network names.")
          .with(SOURCE, PRICE, DEMAND_CHARGE, FIXED_CHARGE, MINIMUM_CHARGE)
          .with(RATCHET, RATCHET_LOOKBACK, RATCHET_MONTHS, METERING, SELL_PRICE, TRUE_UP_PRICE)
          .with(Money.ESCALATION)
          .containing(PERIOD)
          .checking(Tariffs::isNotSearched, Tariffs::pricesSuitTheMetering);

  /** The property of whatever is billed on a tariff. */
  public static final Property NAME =
      Property.of(
              "tariff",
              ValueType.Reference.to("tariff"),
              "The tariff it is billed on, in place of buy_price, sell_price and demand_charge.")
          .orAbsent("its own prices");

  private Tariffs() {}

  public static Metering meteringOf(Part tariff) {
    return tariff.settings().choice(METERING, Metering.class);
  }

  private static void isNotSearched(Part part, Case model, Consumer<Problem> problems) {
    for (Property rate : List.of(PRICE, DEMAND_CHARGE, SELL_PRICE)) {
      if (part.settings()
          .find(rate, Value.Quantity.class)
          .filter(value -> value.formula().uses(Formula.Source.DECISION))
          .isPresent()) {
        problems.accept(
            Problem.error(
                    "not-fixed",
                    "a tariff's " + rate.name() + " cannot be left to the search",
                    "write a fixed value, and try others with sweep")
                .at(part.name(), rate.name()));
      }
    }
  }

  private static void periodHasEffect(Part period, Case model, Consumer<Problem> problems) {
    Settings settings = period.settings();
    double from = settings.number(FROM);
    double to = settings.number(TO);
    if (from == to || from - to == 24) {
      problems.accept(
          Problem.error(
                  "bad-tariff",
                  period.name() + " ends when it begins",
                  "change from or to; for the whole day, leave both out")
              .at(period.name()));
    } else if (Stream.of(PRICE, DEMAND_CHARGE, SELL_PRICE).noneMatch(settings::has)) {
      problems.accept(
          Problem.warning(
                  "idle-setting",
                  period.name() + " has no rate of its own",
                  "give it a price, a demand_charge or a sell_price")
              .at(period.name()));
    }
  }

  private static void pricesSuitTheMetering(Part tariff, Case model, Consumer<Problem> problems) {
    boolean banks = meteringOf(tariff) == Metering.NET_METERING;
    Property idle = banks ? SELL_PRICE : TRUE_UP_PRICE;
    tariff
        .flatten()
        .filter(part -> part.settings().isWritten(idle))
        .forEach(
            part ->
                problems.accept(
                    Problem.warning(
                            "idle-setting",
                            idle.name()
                                + " has no effect with metering = "
                                + meteringOf(tariff).word(),
                            banks
                                ? "write true_up_price for the year's surplus, or metering = net_credit"
                                : "remove it, or write metering = net_metering")
                        .at(part.name(), idle.name())));
  }
}
