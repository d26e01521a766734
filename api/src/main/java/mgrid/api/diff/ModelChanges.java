package mgrid.api.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.report.Table;

/** What differs between two compiled models. A change that every case shares is listed once. */
final class ModelChanges {
  private static final List<String> HEADER = List.of("what", "before", "after");

  private final Side.Model before;
  private final Side.Model after;

  ModelChanges(Side.Model before, Side.Model after) {
    this.before = before;
    this.after = after;
  }

  /** None where the two mean the same. */
  List<Table> tables() {
    Pairs<Case> pairs =
        Pairs.of(before.configuration().cases(), after.configuration().cases(), Case::name);
    Map<String, List<List<String>>> byCase = new LinkedHashMap<>();
    pairs.matched().forEach(pair -> byCase.put(pair.name(), changes(pair)));
    List<List<String>> common = new ArrayList<>(byCase.values().iterator().next());
    byCase.values().forEach(rows -> common.retainAll(new HashSet<>(rows)));
    byCase.values().forEach(rows -> rows.removeAll(new HashSet<>(common)));
    common.addAll(pairs.unmatchedRows());
    List<Table> tables =
        new ArrayList<>(List.of(new Table("Changes to the model", HEADER, common, 3)));
    byCase.forEach(
        (name, rows) -> tables.add(new Table("Changes in case " + name, HEADER, rows, 3)));
    tables.removeIf(Table::isEmpty);
    return tables;
  }

  private List<List<String>> changes(Pairs.Pair<Case> pair) {
    CaseFacts was = new CaseFacts(before.configuration(), pair.before());
    CaseFacts now = new CaseFacts(after.configuration(), pair.after());
    List<List<String>> rows = new ArrayList<>();
    for (String subject : Pairs.keysOf(was.all(), now.all())) {
      Fact old = was.get(subject);
      Fact fresh = now.get(subject);
      if (!old.meansTheSameAs(fresh)
          && !was.goesWithoutSaying(subject, now)
          && !now.goesWithoutSaying(subject, was)) {
        rows.add(
            List.of(
                subject,
                old.text(),
                fresh.text() + (fresh.text().equals(old.text()) ? ", with other values" : "")));
      }
    }
    // A param that changes nothing else is no change of meaning.
    return rows.isEmpty()
        ? rows
        : new ArrayList<>(Stream.concat(params(pair), rows.stream()).toList());
  }

  private Stream<List<String>> params(Pairs.Pair<Case> pair) {
    Map<String, String> was = before.paramsOfCase().apply(pair.before().name());
    return after.paramsOfCase().apply(pair.after().name()).entrySet().stream()
        .map(
            now ->
                List.of(
                    "param " + now.getKey(),
                    was.getOrDefault(now.getKey(), now.getValue()),
                    now.getValue()))
        .filter(row -> !row.get(1).equals(row.get(2)));
  }
}
