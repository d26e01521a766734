package mgrid.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.Scanner;
import mgrid.ide.text.Edit;
import mgrid.ide.text.Role;
import mgrid.ide.text.Snapshot;

/** Renames a param, a part or a template, unless that would change what any model means. */
public final class Renaming {
  private static final String REFUSED = "cannot-rename";

  private final References references = new References();
  private final List<Snapshot> models;
  private final Function<Path, Source> reader;

  /**
   * @param models all that may use the name
   * @param reader of libraries
   */
  public Renaming(List<Snapshot> models, Function<Path, Source> reader) {
    this.models = models;
    this.reader = reader;
  }

  /**
   * The word that would be renamed.
   *
   * @throws BadInputException if it is not a name that the user gave
   */
  public static Span nameIn(List<Occurrence> word) {
    return word.stream()
        .filter(each -> Set.of(Role.NAME, Role.PARAM).contains(Role.of(each.symbol())))
        .map(Occurrence::span)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    REFUSED,
                    "there is nothing to rename here",
                    "put the cursor on the name of a param, a part or a template"));
  }

  /**
   * The edits for all the models.
   *
   * @throws BadInputException if the new name is not a name, or clashes with another
   */
  public List<Edit> edits(List<Occurrence> word, String name) {
    String old = nameIn(word).text();
    if (!Scanner.isName(name)) {
      throw new BadInputException(
          REFUSED,
          "\"" + Wording.excerpt(name) + "\" is not a name",
          "start with a letter, and use only letters, digits and _");
    }
    List<Edit> edits =
        references.of(word, models).stream().map(each -> new Edit(each.span(), name)).toList();
    for (Edit edit : edits) {
      String file = edit.span().source().name();
      if (BuiltInLibrary.named(file).isPresent()) {
        throw new BadInputException(
            REFUSED,
            old + " belongs to " + file + ", which cannot be changed",
            "declare a template of your own that extends it");
      }
    }
    for (Snapshot before : models) {
      Snapshot after =
          new Snapshot(
              edited(before.source(), edits),
              file -> Parsed.file(edited(reader.apply(file), edits)));
      if (!bindings(after).equals(bindings(before)) || errors(after) > errors(before)) {
        throw new BadInputException(
            REFUSED,
            "renaming %s to %s would change what a name stands for in %s"
                .formatted(old, name, before.source().name()),
            "choose a name that is not in use");
      }
    }
    return edits;
  }

  private Source edited(Source source, List<Edit> edits) {
    String file = references.fileOf(source);
    String text =
        Edit.apply(
            source.text(),
            edits.stream()
                .filter(each -> references.fileOf(each.span().source()).equals(file))
                .toList());
    return source
        .file()
        .map(path -> Source.ofFile(path, text))
        .orElseGet(() -> Source.ofText(source.name(), text));
  }

  /** Numbers the symbols as they first occur, so that the result does not depend on their names. */
  private static List<Integer> bindings(Snapshot model) {
    Map<Symbol, Integer> numbers = new HashMap<>();
    List<Integer> bindings = new ArrayList<>();
    for (Occurrence occurrence : model.occurrences()) {
      numbers.putIfAbsent(occurrence.symbol(), numbers.size());
      bindings.add(numbers.get(occurrence.symbol()));
    }
    return bindings;
  }

  private static long errors(Snapshot model) {
    return model.analysis().diagnostics().stream().filter(Diagnostic::isError).count();
  }
}
