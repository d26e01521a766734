package mgrid.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A kind of declaration, such as {@code battery}.
 *
 * @param variants the words that may follow the kind where {@code naming} is {@code VARIANT}
 * @param children the kinds that may be declared inside it
 * @param rules checks that span several properties or declarations
 */
public record Kind(
    String word,
    Naming naming,
    List<String> variants,
    String meaning,
    List<Property> properties,
    List<Metric> metrics,
    List<Kind> children,
    List<Rule> rules,
    Set<Trait> traits) {

  /** A kind with no traits. */
  @SuppressWarnings("checkstyle:ParameterNumber") // Released.
  public Kind(
      String word,
      Naming naming,
      List<String> variants,
      String meaning,
      List<Property> properties,
      List<Metric> metrics,
      List<Kind> children,
      List<Rule> rules) {
    this(word, naming, variants, meaning, properties, metrics, children, rules, Set.of());
  }

  /** What follows the kind's word in a declaration. */
  public enum Naming {
    /** A name of the user's choice. */
    NAMED,
    /** Nothing; there is at most one to a model. */
    SINGLE,
    /** One of the kind's variants, as in {@code search pso}; at most one to a model. */
    VARIANT
  }

  public static Kind named(String word, String meaning) {
    return bare(word, Naming.NAMED, List.of(), meaning);
  }

  public static Kind single(String word, String meaning) {
    return bare(word, Naming.SINGLE, List.of(), meaning);
  }

  public static Kind withVariants(String word, List<String> variants, String meaning) {
    return bare(word, Naming.VARIANT, variants, meaning);
  }

  private static Kind bare(String word, Naming naming, List<String> variants, String meaning) {
    return new Kind(word, naming, variants, meaning, List.of(), List.of(), List.of(), List.of());
  }

  public Kind with(Property... more) {
    return new Kind(
        word, naming, variants, meaning, join(properties, more), metrics, children, rules, traits);
  }

  public Kind measuring(Metric... more) {
    return new Kind(
        word, naming, variants, meaning, properties, join(metrics, more), children, rules, traits);
  }

  public Kind containing(Kind... more) {
    return new Kind(
        word, naming, variants, meaning, properties, metrics, join(children, more), rules, traits);
  }

  public Kind checking(Rule... more) {
    return new Kind(
        word, naming, variants, meaning, properties, metrics, children, join(rules, more), traits);
  }

  public Kind having(Trait... all) {
    return new Kind(
        word, naming, variants, meaning, properties, metrics, children, rules, Set.of(all));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Optional<Property> property(String name) {
    return properties.stream().filter(property -> property.name().equals(name)).findFirst();
  }

  public Optional<Metric> metric(String name) {
    return metrics.stream().filter(metric -> metric.name().equals(name)).findFirst();
  }

  /** A word names one kind, so kinds are compared by it, which keeps look-ups cheap. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Kind kind && word.equals(kind.word);
  }

  @Override
  public int hashCode() {
    return word.hashCode();
  }

  @Override
  public String toString() {
    return word;
  }

  private static <T> List<T> join(List<T> first, T[] second) {
    return Stream.concat(first.stream(), Stream.of(second)).toList();
  }
}
