package mgrid.api.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.unit.Dimension;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.report.Amounts;
import mgrid.report.Table;

/** How the design, the cost and the reliability of each case differ. */
final class Effects {
  private static final List<String> HEADER = List.of("what", "before", "after", "change");
  private static final List<Metric> COSTS =
      List.of(Metrics.NPC, Metrics.LCOE, Metrics.INITIAL_CAPITAL);

  private static final List<Metric> SUMMED_UP =
      List.of(Metrics.NPC, ReturnMetrics.NPV, ReturnMetrics.IRR, Metrics.LPSP);

  /** A lock file keeps nine digits. */
  private static final double DIGITS_KEPT = 1e-8;

  /** A metric that should be 0 may come out as this much by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Pairs<Figures> pairs;
  private final List<Pairs.Pair<Figures>> changed;

  /** A figure of one side. */
  private record Reading(String name, double value, String unit, double standardError) {
    String text() {
      return standardError > 0
          ? Amounts.metric(name, value, standardError, unit)
          : Amounts.metric(name, value, unit);
    }

    /** Its value in another's unit; empty where the two cannot be converted, as with currencies. */
    OptionalDouble inUnitOf(Reading other) {
      if (unit.equals(other.unit)) {
        return OptionalDouble.of(value);
      }
      Optional<Unit> own =
          Units.parse(unit).filter(each -> each.dimension().exponent(Dimension.Base.MONEY) == 0);
      Optional<Unit> target = Units.parse(other.unit);
      return own.isPresent()
              && target.isPresent()
              && own.get().dimension().equals(target.get().dimension())
          ? OptionalDouble.of(own.get().convert(value, target.get()))
          : OptionalDouble.empty();
    }
  }

  /** A figure on both sides. */
  private record Row(String name, Optional<Reading> before, Optional<Reading> after) {
    /** Empty where it is the same. */
    String change() {
      if (before.isEmpty() || after.isEmpty()) {
        return before.isEmpty() ? "new" : "gone";
      }
      OptionalDouble old = before.get().inUnitOf(after.get());
      if (old.isEmpty()) {
        return "other unit";
      }
      double was = old.getAsDouble();
      double gain = after.get().value() - was;
      if (Math.abs(gain) <= DIGITS_KEPT * Math.abs(was) + ROUNDING) {
        return "";
      }
      if (Amounts.isShare(name)) {
        return Amounts.change(gain).replace("%", "points");
      }
      return Math.abs(was) <= ROUNDING ? "from zero" : Amounts.change(gain / Math.abs(was));
    }

    List<String> cells() {
      String absent = Fact.ABSENT.text();
      return List.of(
          name,
          before.map(Reading::text).orElse(absent),
          after.map(Reading::text).orElse(absent),
          change());
    }
  }

  Effects(List<Figures> before, List<Figures> after) {
    pairs = Pairs.of(before, after, Figures::name);
    changed = pairs.matched().stream().filter(Effects::differs).toList();
  }

  /** The answer, in a sentence or two. */
  String summary() {
    if (changed.isEmpty()) {
      String which = pairs.unmatchedRows().isEmpty() ? "" : " in the cases that both have";
      return "The design, its cost and its reliability are the same" + which + ".";
    }
    Pairs.Pair<Figures> first = changed.get(0);
    String lead =
        pairs.matched().size() == 1
            ? ""
            : changed.size()
                + " of "
                + pairs.matched().size()
                + " cases differ. In "
                + first.name()
                + ": ";
    List<String> clauses = new ArrayList<>();
    for (Row row : metrics(first, names(SUMMED_UP))) {
      List<String> cells = row.cells();
      clauses.add(
          row.change().isEmpty()
              ? row.name() + " stays at " + cells.get(2)
              : row.name()
                  + " goes from "
                  + cells.get(1)
                  + " to "
                  + cells.get(2)
                  + " ("
                  + row.change()
                  + ")");
    }
    if (first.before().status() != first.after().status()) {
      clauses.add(
          "requirements: "
              + first.before().status().words()
              + " before, "
              + first.after().status().words()
              + " after");
    }
    if (!front(first).isEmpty()) {
      clauses.add("the Pareto front differs");
    }
    return lead + String.join("; ", clauses) + ".";
  }

  List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    for (Pairs.Pair<Figures> pair : changed) {
      String where =
          pairs.matched().size() == 1 && pairs.unmatchedRows().isEmpty()
              ? ""
              : " in case " + pair.name();
      List<List<String>> reliability =
          new ArrayList<>(cells(metrics(pair, names(Metrics.OF_SHEDDING))));
      reliability.add(
          List.of(
              "requirements", pair.before().status().words(), pair.after().status().words(), ""));
      tables.add(new Table("Design" + where, HEADER, cells(design(pair)), 1));
      tables.add(
          new Table(
              "Cost" + where,
              HEADER,
              cells(
                  Stream.concat(metrics(pair, names(COSTS)).stream(), partCosts(pair).stream())
                      .toList()),
              1));
      tables.add(
          new Table("Return" + where, HEADER, cells(metrics(pair, names(ReturnMetrics.ALL))), 1));
      tables.add(new Table("Bills that changed" + where, HEADER, cells(bills(pair)), 1));
      tables.add(new Table("Reliability" + where, HEADER, reliability, 1));
      tables.add(new Table("Pareto front" + where, HEADER, front(pair), 1));
      tables.add(new Table("Other figures that changed" + where, HEADER, cells(others(pair)), 1));
    }
    tables.add(
        new Table("Cases that only one side has", HEADER.subList(0, 3), pairs.unmatchedRows(), 3));
    tables.removeIf(Table::isEmpty);
    return tables;
  }

  private static boolean differs(Pairs.Pair<Figures> pair) {
    return pair.before().status() != pair.after().status()
        || !front(pair).isEmpty()
        || Stream.of(
                design(pair),
                bills(pair),
                metrics(pair, names(Metrics.OF_SYSTEM)),
                partCosts(pair),
                others(pair))
            .flatMap(List::stream)
            .anyMatch(row -> !row.change().isEmpty());
  }

  private static List<Row> design(Pairs.Pair<Figures> pair) {
    return rows(pair, Pairs.keysOf(pair.before().design(), pair.after().design()), Figures::design);
  }

  private static List<Row> metrics(Pairs.Pair<Figures> pair, Collection<String> names) {
    return rows(pair, names, Figures::metrics);
  }

  /** A metric that only one side names is not known on the other. */
  private static List<Row> others(Pairs.Pair<Figures> pair) {
    Set<String> names = Pairs.keysOf(pair.before().metrics(), pair.after().metrics());
    names(COSTS).forEach(names::remove);
    names(ReturnMetrics.ALL).forEach(names::remove);
    bills(pair).forEach(row -> names.remove(row.name()));
    names(Metrics.OF_SHEDDING).forEach(names::remove);

    return metrics(pair, names).stream()
        .filter(
            row -> row.before().isPresent() && row.after().isPresent() && !row.change().isEmpty())
        .toList();
  }

  private static List<Row> bills(Pairs.Pair<Figures> pair) {
    if (pair.before().bills().isEmpty() || pair.after().bills().isEmpty()) {
      return List.of();
    }
    return rows(pair, Pairs.keysOf(pair.before().bills(), pair.after().bills()), Figures::bills)
        .stream()
        .filter(row -> !row.change().isEmpty())
        .toList();
  }

  private static List<List<String>> front(Pairs.Pair<Figures> pair) {
    return pair.before()
        .front()
        .flatMap(was -> pair.after().front().map(was::changesTo))
        .orElse(List.of());
  }

  private static List<Row> partCosts(Pairs.Pair<Figures> pair) {
    if (pair.before().partCosts().isEmpty() || pair.after().partCosts().isEmpty()) {
      return List.of();
    }
    return Pairs.keysOf(pair.before().partCosts(), pair.after().partCosts()).stream()
        .map(
            part ->
                new Row(
                    "npc of " + part, partCost(pair.before(), part), partCost(pair.after(), part)))
        .filter(row -> !row.change().isEmpty())
        .toList();
  }

  private static Optional<Reading> partCost(Figures side, String part) {
    return Optional.ofNullable(side.partCosts().get(part))
        .map(cost -> new Reading("", cost, side.unit(Metrics.NPC.name()), 0));
  }

  private static List<Row> rows(
      Pairs.Pair<Figures> pair,
      Collection<String> names,
      Function<Figures, Map<String, Double>> source) {
    BiFunction<Figures, String, Optional<Reading>> read =
        (side, name) ->
            Optional.ofNullable(source.apply(side).get(name))
                .map(
                    value ->
                        new Reading(
                            name,
                            value,
                            side.unit(name),
                            side.standardErrors().getOrDefault(name, 0.0)));
    return names.stream()
        .map(name -> new Row(name, read.apply(pair.before(), name), read.apply(pair.after(), name)))
        .filter(row -> row.before().isPresent() || row.after().isPresent())
        .toList();
  }

  private static List<String> names(List<Metric> metrics) {
    return metrics.stream().map(Metric::name).toList();
  }

  private static List<List<String>> cells(List<Row> rows) {
    return rows.stream().map(Row::cells).toList();
  }
}
