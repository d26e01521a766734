package mgrid.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Labels;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Requirement;
import mgrid.catalogue.unit.Units;
import mgrid.runtime.config.RuntimeConfiguration;

/** The words and the units in which a run's metrics, decisions and inputs are shown. */
public final class Vocabulary {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\d_.]+");

  /** A part's property or metric, unless it is set as in the name of a case. */
  private static final Pattern MEMBER = Pattern.compile("(?:[\\p{L}\\d_]++\\.)+[a-z\\d_]++(?!=)");

  private static final Pattern LIMIT = Pattern.compile("(" + NAME + ") (<=|>=|==?) ([^,\\[\\]]+)");

  /** What a kind is to a client, where that is not its word. */
  private static final Map<Kind, String> KIND_WORDS =
      Map.of(
          Pv.KIND,
          "solar PV",
          Wind.KIND,
          "wind power",
          Hydro.KIND,
          "hydropower",
          Battery.KIND,
          "battery storage",
          Grid.KIND,
          "grid connection");

  private final String currency;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Map<String, String> writtenUnits = new HashMap<>();

  /** For a result without its model: every figure keeps its stored unit. */
  Vocabulary(String currency) {
    this.currency = currency;
  }

  public Vocabulary(RuntimeConfiguration configuration) {
    this(configuration.currency());
    writtenUnits.putAll(configuration.notation().units());
    for (Case model : configuration.cases()) {
      model.allParts().forEach(part -> kinds.putIfAbsent(part.name(), part.kind()));
      for (Requirement requirement : model.requirements()) {
        Matcher limit = LIMIT.matcher(requirement.label());
        if (limit.matches()) {
          ShownUnit.unitOfLimit(limit.group(3))
              .ifPresent(unit -> writtenUnits.putIfAbsent(limit.group(1), unit));
        }
      }
    }
  }

  public String currency() {
    return currency;
  }

  /** As in "Net present cost" and "Array capital cost". An expression stays as it is. */
  public String words(String name) {
    if (!NAME.matcher(name).matches()) {
      return name;
    }
    DottedName dotted = DottedName.of(name);
    if (dotted.owner().isEmpty()) {
      return Metrics.OF_SYSTEM.stream()
          .filter(metric -> metric.name().equals(name))
          .map(Metric::label)
          .findFirst()
          .orElse(Labels.of(name));
    }
    String part = dotted.owner().get();
    String member = dotted.member();
    Optional<Kind> kind = kind(part);
    String label =
        kind.flatMap(
                each ->
                    each.metric(member)
                        .map(Metric::label)
                        .or(() -> each.property(member).map(Property::label)))
            .orElse(Labels.of(member));
    boolean unnamed = kind.filter(each -> each.naming() != Kind.Naming.NAMED).isPresent();
    return unnamed ? label : part + " " + Labels.inSentence(label);
  }

  /** The same inside a sentence, where a part's name keeps its capital. */
  public String phrase(String name) {
    return name.contains(".") ? words(name) : Labels.inSentence(words(name));
  }

  /** A sentence with the properties and the metrics of parts in words. */
  public String inWords(String sentence) {
    return MEMBER
        .matcher(sentence)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    isOfAPart(found.group()) ? words(found.group()) : found.group()));
  }

  private boolean isOfAPart(String name) {
    DottedName dotted = DottedName.of(name);
    return dotted
        .owner()
        .flatMap(this::kind)
        .filter(kind -> kind.naming() == Kind.Naming.NAMED)
        .filter(
            kind ->
                kind.metric(dotted.member()).isPresent()
                    || kind.property(dotted.member()).isPresent())
        .isPresent();
  }

  /** The words with the name beside them, for a table. */
  public String label(String name) {
    return new Label(words(name), name).cell();
  }

  /** As in "Demand not served: at most 1 %", where it limits a single figure. */
  public Label requirement(String text) {
    Optional<MatchResult> found = limitOnOneFigure(text);
    if (found.isEmpty()) {
      // The engine's own conditions are sentences.
      return new Label(text.matches("[a-z]+( [a-z]+)+") ? Labels.of(text) : text, "");
    }
    MatchResult limit = found.get();
    String side =
        switch (limit.group(2)) {
          case "<=" -> ": at most ";
          case ">=" -> ": at least ";
          default -> ": exactly ";
        };
    return new Label(words(limit.group(1)) + side + inWords(limit.group(3)), text);
  }

  /** As in "the limit on demand not served". */
  String limit(String requirement) {
    return limitOnOneFigure(requirement)
        .map(limit -> "the limit on " + phrase(limit.group(1)))
        .orElse(requirement);
  }

  /** Its groups are the figure, the comparison and the limit. */
  private static Optional<MatchResult> limitOnOneFigure(String requirement) {
    Matcher limit = LIMIT.matcher(requirement);
    return limit.matches() && !Character.isDigit(requirement.charAt(0))
        ? Optional.of(limit)
        : Optional.empty();
  }

  /** Per cent for a share; or else the unit that the model writes the value, or its limit, in. */
  public ShownUnit unit(String name, String stored) {
    if (stored.isEmpty() && Amounts.isShare(name)) {
      return ShownUnit.PERCENT;
    }
    String written = writtenUnits.get(name);
    return written == null
        ? ShownUnit.of(stored)
        : ShownUnit.of(stored, written.replace(Units.MONEY, currency));
  }

  public Optional<Kind> kind(String part) {
    return Optional.ofNullable(kinds.get(part));
  }

  public static String words(Kind kind) {
    return KIND_WORDS.getOrDefault(kind, kind.word().replace('_', ' '));
  }

  /** As in "A, B and C". */
  public static String listed(List<String> items) {
    return Labels.listed(items, "and");
  }

  /** As in "of solar PV" and "of generator capacity", after a size. */
  static String amountOf(Kind kind) {
    return "of " + words(kind) + (KIND_WORDS.containsKey(kind) ? "" : " capacity");
  }
}
