package mgrid.ide.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.ValueType;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.Tokens;
import org.jspecify.annotations.Nullable;

/** One version of a file, analysed with its libraries. It is for one thread at a time. */
public final class Snapshot {
  private final Analysis analysis;
  private final Map<Source, Skeleton> skeletons = new HashMap<>();
  private @Nullable List<Occurrence> occurrences;

  public Snapshot(Source source, ModelFiles.Loader libraries) {
    analysis = Analysis.of(source, libraries);
  }

  public Analysis analysis() {
    return analysis;
  }

  public Structure structure() {
    return analysis.structure();
  }

  public Source source() {
    return structure().files().main().source();
  }

  public Skeleton skeleton() {
    return skeletons.computeIfAbsent(source(), Skeleton::new);
  }

  /** The context of a token of the main file. */
  public EntryMeaning contextOf(int index) {
    return new EntryMeaning(skeleton(), structure(), skeleton().entryOf(index), index);
  }

  /** Every name that stands for something, in half-typed statements too. */
  public List<Occurrence> occurrences() {
    if (occurrences == null) {
      List<Occurrence> found = new ArrayList<>(analysis.occurrences());
      Set<Span> parsed = found.stream().map(Occurrence::span).collect(Collectors.toSet());
      for (Parsed<?> file : structure().files().all()) {
        if (!file.skippedWords().isEmpty()) {
          skipped(file).filter(each -> !parsed.contains(each.span())).forEach(found::add);
        }
      }
      occurrences = List.copyOf(found);
    }
    return occurrences;
  }

  /** What a token of the main file stands for. In a template that can be several things. */
  public List<Occurrence> occurrencesAt(int index) {
    Span word = skeleton().span(skeleton().tokens().get(index));
    return occurrences().stream().filter(each -> each.span().equals(word)).toList();
  }

  private Stream<Occurrence> skipped(Parsed<?> file) {
    Skeleton skeleton = skeletons.computeIfAbsent(file.source(), Skeleton::new);
    Tokens tokens = skeleton.tokens();
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).isWord() && file.skippedWords().contains(tokens.get(i).text()))
        .boxed()
        .flatMap(
            i ->
                symbolAt(skeleton, i).stream()
                    .map(symbol -> new Occurrence(skeleton.span(tokens.get(i)), symbol, false)));
  }

  private Optional<? extends Symbol> symbolAt(Skeleton skeleton, int index) {
    Tokens tokens = skeleton.tokens();
    Entry entry = skeleton.entryOf(index);
    EntryMeaning context = new EntryMeaning(skeleton, structure(), entry, index);
    String word = tokens.get(index).text();
    if (context.isInValue()) {
      boolean isOwnWord =
          tokens.get(index + 1).is("(")
              || tokens.get(index + 1).is("=")
              || context.wanted().filter(each -> takesAsWord(each.type(), word)).isPresent();
      return isOwnWord ? Optional.empty() : context.resolve(skeleton.pathEndingAt(index));
    }
    if (context.isOverride()) {
      return context.resolve(skeleton.pathEndingAt(index));
    }
    if (tokens.get(index - 1).is("extends")) {
      return Optional.ofNullable(structure().templates().get(word));
    }
    return index == entry.first() && entry.parent().isPresent()
        ? context.target()
        : Optional.empty();
  }

  private static boolean takesAsWord(ValueType type, String word) {
    return type instanceof ValueType.UnitName || Types.words(type).contains(word);
  }
}
