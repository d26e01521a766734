package mgrid.ide.completion;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.Token;
import mgrid.dsl.value.Currency;
import mgrid.ide.data.DataColumns;
import mgrid.ide.help.Descriptions;
import mgrid.ide.text.Entry;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Skeleton;
import mgrid.ide.text.WrittenCall;

/** Finds what kind of place the cursor is at, and asks for the proposals of that kind. */
public final class Completion {
  private final Cursor cursor;
  private final Structure structure;
  private final Descriptions descriptions;
  private final StatementProposals statements;
  private final FileProposals files;

  private Completion(Cursor cursor, Structure structure, DataColumns columns) {
    this.cursor = cursor;
    this.structure = structure;
    descriptions = new Descriptions(new Currency(structure).code());
    statements = new StatementProposals(cursor, structure, descriptions);
    files = new FileProposals(cursor, columns);
  }

  /** It needs only a model's names, so no value is worked out. */
  public static Proposals at(
      Source source, int offset, ModelFiles.Loader libraries, DataColumns columns) {
    Optional<Cursor> cursor = Cursor.at(new Skeleton(source), offset);
    if (cursor.isEmpty()) {
      return new Proposals(source.span(offset, offset), List.of(), false);
    }
    DiagnosticLog ignored = new DiagnosticLog();
    Structure structure =
        Structure.of(new ModelFiles(Parsed.file(source), libraries, ignored), ignored);
    Completion completion = new Completion(cursor.get(), structure, columns);
    List<Proposal> all = completion.all().toList();
    return new Proposals(
        cursor.get().word(), matching(all, cursor.get().prefix()), completion.files.isWaiting());
  }

  /** What is typed if it is whole, then those that start with it, then those that only hold it. */
  private static List<Proposal> matching(List<Proposal> all, String prefix) {
    String typed = prefix.replace('\\', '/').toLowerCase(Locale.ROOT);
    Function<Proposal, String> label = each -> each.label().toLowerCase(Locale.ROOT);
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(each -> label.apply(each).contains(typed) && seen.add(each.label()))
        .sorted(
            Comparator.comparing((Proposal each) -> !each.label().equals(prefix))
                .thenComparing(each -> !label.apply(each).startsWith(typed)))
        .toList();
  }

  private Stream<Proposal> all() {
    if (cursor.index() == 0) {
      return cursor.inString() ? Stream.empty() : statements.headers();
    }
    EntryMeaning context = cursor.context(structure);
    if (cursor.before().is("import") && context.entry().is("import")) {
      return files.libraries();
    }
    if (cursor.inString()) {
      return files.fitting(context);
    }
    if (startsStatement(context)) {
      return statements.all();
    }
    return context.isInValue() ? inValue(context) : inHead(context);
  }

  private boolean startsStatement(EntryMeaning context) {
    Token before = cursor.before();
    if (before.is("{") || before.is("}")) {
      return true;
    }

    return cursor.startsLine()
        && context.brackets().isEmpty()
        && cursor.tokens().endsValue(cursor.index() - 1);
  }

  private Stream<Proposal> inValue(EntryMeaning context) {
    ValueProposals values = new ValueProposals(cursor, context, descriptions);
    UnitProposals units = new UnitProposals(cursor, context, descriptions);
    Token before = cursor.before();
    if (before.is(".")) {
      return values.members();
    }
    if (cursor.tokens().endsValue(cursor.index() - 1)) {
      return afterValue(context, units);
    }
    Stream<Proposal> fitting =
        Stream.of(files.fitting(context), units.bare(), values.fitting()).flatMap(each -> each);
    Optional<WrittenCall> call = context.call();
    if (call.isEmpty() || call.get().argumentAt(cursor.index()).first() != cursor.index()) {
      return fitting;
    }
    Stream<Proposal> names = statements.arguments(call.get());
    return before.is("(") && !cursor.isFollowedBy("=") ? Stream.concat(fitting, names) : names;
  }

  /** A unit if one is due; or else what may follow a whole value on its line. */
  private Stream<Proposal> afterValue(EntryMeaning context, UnitProposals units) {
    List<Proposal> due = units.afterNumber().toList();
    boolean touches = cursor.before().end() == cursor.word().start();
    if (!due.isEmpty() || touches || !context.brackets().isEmpty()) {
      return due.stream();
    }
    Stream<Proposal> next = cursor.block().isPresent() ? statements.all() : Stream.empty();
    Set<String> written =
        IntStream.range(context.entry().first(), cursor.index())
            .mapToObj(i -> cursor.tokens().get(i).text())
            .collect(Collectors.toSet());
    return written.contains("..") && !written.contains("step")
        ? Stream.concat(Stream.of(statements.keyword("step", Snippet.of("step "))), next)
        : next;
  }

  private Stream<Proposal> inHead(EntryMeaning context) {
    Entry entry = context.entry();
    if (context.isOverride()) {
      ValueProposals values = new ValueProposals(cursor, context, descriptions);
      if (cursor.before().is(".")) {
        return values.members();
      }
      return cursor.before().is("sweep") ? statements.targets() : Stream.empty();
    }
    return statements.inHead(entry);
  }
}
