package mgrid.dsl.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Word;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Spelling;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Spans;

/**
 * What names stand for. A name that the user declared wins over one of the catalogue, so a new
 * property never changes a model; within each group the innermost wins.
 */
public final class Names {
  private Names() {}

  /** The symbol of each word of a dotted name, as far as they are known. */
  public static List<Symbol> resolve(List<String> words, Scope scope, boolean metricsFirst) {
    List<Symbol> symbols = new ArrayList<>();
    Optional<Symbol> next = first(words.get(0), scope, words.size() > 1);
    while (next.isPresent()) {
      symbols.add(next.get());
      next =
          symbols.size() < words.size() && next.get() instanceof Element element
              ? member(element, words.get(symbols.size()), metricsFirst)
              : Optional.empty();
    }
    return symbols;
  }

  public static List<String> wordsOf(NamePath path) {
    return path.getWords().stream().map(Word::getText).toList();
  }

  /** The param or declaration that the user gave this name. */
  public static Optional<Symbol> declared(String name, Scope scope) {
    for (Scope each : scope.outwards()) {
      Symbol symbol = each.named().get(name);
      if (symbol != null) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  /** All that a name of one word can stand for in a scope. */
  public static Map<String, Symbol> visible(Scope scope) {
    Map<String, Symbol> all = new LinkedHashMap<>();
    scope.outwards().forEach(each -> each.named().forEach(all::putIfAbsent));
    for (Scope each : scope.outwards()) {
      each.owner().ifPresent(owner -> settings(owner).forEach(all::putIfAbsent));
      each.unnamed().forEach(all::putIfAbsent);
    }
    for (Metric metric : Catalogue.SYSTEM_METRICS) {
      all.putIfAbsent(metric.name(), new Symbol.Measured(Optional.empty(), metric));
    }
    return all;
  }

  /** All that can follow an element's name and a dot. */
  public static Map<String, Symbol> members(Element element) {
    Map<String, Symbol> all = new LinkedHashMap<>(element.inner().named());
    settings(element).forEach(all::putIfAbsent);
    element.inner().unnamed().forEach(all::putIfAbsent);
    for (Metric metric : element.kind().metrics()) {
      all.putIfAbsent(metric.name(), new Symbol.Measured(Optional.of(element), metric));
    }
    return all;
  }

  static Diagnostic unknownProperty(Assignment assignment, Kind kind) {
    Span name = Spans.of(assignment.getTarget());
    List<String> all = kind.properties().stream().map(Property::name).toList();
    // To suggest one that is written already would only trade this error for another.
    Set<String> written =
        ((Declaration) assignment.eContainer())
            .getAssignments().stream()
                .map(each -> each.getTarget().getWords().get(0).getText())
                .collect(Collectors.toSet());
    Diagnostic error =
        Spelling.unknown(
            Code.UNKNOWN_PROPERTY,
            name,
            kind.word() + " has no property " + Wording.excerpt(name.text()),
            all.stream().filter(each -> !written.contains(each)).toList(),
            all.isEmpty() ? "remove it" : "its properties are " + Wording.allOf(all));
    return translated(error, assignment, kind);
  }

  private static Diagnostic translated(Diagnostic error, Assignment assignment, Kind kind) {
    return ForeignProperty.byName(assignment, kind).map(found -> found.cure(error)).orElse(error);
  }

  /** The error of a name of which only the first few words are known. */
  public static Diagnostic unknown(NamePath path, List<Symbol> known, Scope scope) {
    Span word = Spans.of(path.getWords().get(known.size()));
    String text = Wording.excerpt(word.text());
    if (known.isEmpty()) {
      return unknown(word, scope);
    }
    Symbol last = known.get(known.size() - 1);
    if (!(last instanceof Element element)) {
      return Code.UNKNOWN_NAME.at(
          word,
          last.fullName() + " is a value, so it has no " + text,
          "remove the dot and what follows it");
    }
    Set<String> members = members(element).keySet();
    Diagnostic error =
        Spelling.unknown(
            Code.UNKNOWN_PROPERTY,
            word,
            element.title() + " has no " + text,
            members,
            "it has " + Wording.allOf(members));
    return path.eContainer() instanceof Assignment override && override.getTarget().equals(path)
        ? translated(error, override, element.kind())
        : error;
  }

  /** The error of a first word that stands for nothing. */
  public static Diagnostic unknown(Span word, Scope scope) {
    String text = Wording.excerpt(word.text());
    String cause = "nothing is named " + text;
    return qualified(word.text(), scope)
        .map(
            meant ->
                Code.UNKNOWN_NAME.at(word, cause, "did you mean " + meant + "?").replacedBy(meant))
        .orElseGet(
            () ->
                Spelling.unknown(
                    Code.UNKNOWN_NAME,
                    word,
                    cause,
                    visible(scope).keySet(),
                    "check the spelling, or declare it, as in param " + text + " = ..."));
  }

  /** A part that is of this kind, or a part's property or metric that has this name. */
  private static Optional<String> qualified(String word, Scope scope) {
    List<Scope> scopes = scope.outwards();
    for (Element element : scopes.get(scopes.size() - 1).allElements().toList()) {
      if (element.isNamed()
          && (element.kind().word().equals(word) || element.name().equals(word))) {
        return Optional.of(element.fullName());
      }
      if (element.declaration().isPresent() && members(element).containsKey(word)) {
        return Optional.of(element.fullName() + "." + word);
      }
    }
    return Optional.empty();
  }

  private static Optional<Symbol> first(String word, Scope scope, boolean hasMembers) {
    Optional<Symbol> declared = declared(word, scope);
    if (declared.isPresent()) {
      return declared;
    }
    for (Scope each : scope.outwards()) {
      Optional<Symbol> found =
          each.owner()
              .filter(owner -> !hasMembers)
              .<Symbol>flatMap(owner -> owner.setting(word))
              .or(() -> Optional.ofNullable(each.unnamed().get(word)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Catalogue.SYSTEM_METRICS.stream()
        .filter(metric -> metric.name().equals(word))
        .findFirst()
        .map(metric -> new Symbol.Measured(Optional.empty(), metric));
  }

  private static Optional<Symbol> member(Element element, String word, boolean metricsFirst) {
    Optional<Symbol> metric =
        element.kind().metric(word).map(found -> new Symbol.Measured(Optional.of(element), found));
    return Optional.ofNullable(element.inner().named().get(word))
        .or(() -> metricsFirst ? metric : Optional.empty())
        .or(() -> element.setting(word))
        .or(() -> Optional.ofNullable(element.inner().unnamed().get(word)))
        .or(() -> metric);
  }

  private static Map<String, Symbol> settings(Element element) {
    Map<String, Symbol> all = new LinkedHashMap<>();
    for (Property property : element.kind().properties()) {
      all.put(property.name(), new Symbol.Setting(element, property));
    }
    return all;
  }
}
