package mgrid.runtime.economics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.Costs;

/** The costs of one part: what it takes to own it, and what it takes to run it each year. */
public final class Account {

  /** The costs that are paid each year. Sales are a credit. */
  public enum Yearly {
    MAINTENANCE,
    FUEL,
    RUNNING,
    PURCHASES,
    SALES,
    PENALTIES
  }

  /** The prices of all the units of a piece of equipment. */
  public record Prices(Figure capital, Figure replacement, Figure salvageBase) {}

  private final Part part;
  private final Figure[] yearly = new Figure[Yearly.values().length];
  private final List<Figure> lives = new ArrayList<>();
  private Prices prices = new Prices(Figure.ZERO, Figure.ZERO, Figure.ZERO);

  Account(Part part) {
    this.part = part;
    Arrays.fill(yearly, Figure.ZERO);
  }

  public Part part() {
    return part;
  }

  public void buy(Prices paid) {
    prices = paid;
  }

  public void pay(Yearly type, Figure amount) {
    yearly[slot(type)] = yearly[slot(type)].plus(amount);
  }

  /** Adds a limit on its life, in years. The shortest counts. */
  public void limitLife(Figure years) {
    lives.add(years);
  }

  public Figure capital() {
    return prices.capital();
  }

  public Asset asset(Outcome outcome) {
    double life = Double.POSITIVE_INFINITY;
    for (Figure limit : lives) {
      life = Math.min(life, limit.in(outcome));
    }
    return new Asset(
        prices.capital().in(outcome),
        prices.replacement().in(outcome),
        prices.salvageBase().in(outcome),
        life);
  }

  public Costs yearlyCosts(Outcome outcome) {
    return new Costs(
        0,
        0,
        0,
        paid(Yearly.MAINTENANCE, outcome),
        paid(Yearly.FUEL, outcome),
        paid(Yearly.RUNNING, outcome),
        paid(Yearly.PURCHASES, outcome),
        paid(Yearly.SALES, outcome),
        paid(Yearly.PENALTIES, outcome));
  }

  public Costs presentCosts(Finance finance, Outcome outcome) {
    return finance.presentValue(asset(outcome), yearlyCosts(outcome));
  }

  Figure npc(Finance finance) {
    List<Figure> inputs = Stream.concat(lives.stream(), Stream.of(yearly)).toList();
    return Figure.from(inputs, outcome -> presentCosts(finance, outcome).total());
  }

  private double paid(Yearly type, Outcome outcome) {
    return yearly[slot(type)].in(outcome);
  }

  @SuppressWarnings("EnumOrdinal") // Read for every design of a search, where a map would show.
  private static int slot(Yearly type) {
    return type.ordinal();
  }
}
