package mgrid.runtime.meter;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.Origin;

/** Chooses one of a file's channels. */
public final class Channels {
  /** What utilities put in the columns beside a customer's consumption. */
  private static final Pattern COMPANION = Pattern.compile("net.*|.*costs?|.*reactive.*|.*varh?");

  private Channels() {}

  /** The channel that the user names, or else the only one, or else the only one of consumption. */
  public static Channel choose(Origin origin, List<Channel> channels, Optional<String> wanted) {
    if (wanted.isPresent()) {
      return named(origin, channels, wanted.get());
    }
    if (channels.size() == 1) {
      if (channels.get(0).direction() == Direction.EXPORT) {
        origin.warn(
            "export-only",
            "has only the channel " + list(channels) + ", which is not consumption",
            "if export is meant, name it with channel");
      }
      return channels.get(0);
    }
    List<Channel> imports = having(channels, channel -> channel.direction() == Direction.IMPORT);
    if (imports.size() != 1) {
      throw origin.error(
          "which-channel",
          "has the channels " + list(channels),
          "choose one with channel = \"...\""
              + (imports.isEmpty() ? "" : ", or add up one file(...) for each"));
    }
    noteChoice(
        origin,
        imports.get(0).label(),
        list(having(channels, each -> each.direction() != Direction.IMPORT)));
    return imports.get(0);
  }

  /** Each column of data as a channel, for a table that has one row for each time. */
  public static List<Channel> ofColumns(DataTable table) {
    List<Column> data = SeriesColumns.of(table);
    // With one column, the channel's name may be repeated in every row.
    String repeated =
        data.size() > 1
            ? ""
            : table.columns(Cell.TEXT).stream()
                .map(table::constant)
                .collect(Collectors.joining(" "));
    return data.stream()
        .map(
            column ->
                Channel.labelled(
                    (column.name() + " " + repeated).strip(), () -> only(table, column, data)))
        .toList();
  }

  /** The column of consumption, where the others are only its export, its net or its cost. */
  public static Optional<Column> consumption(Origin origin, List<Column> columns) {
    List<Column> others =
        columns.stream()
            .filter(
                column ->
                    Direction.of(column.name()) == Direction.EXPORT
                        || COMPANION.matcher(column.key()).matches())
            .toList();
    Optional<Column> found =
        columns.stream()
            .filter(column -> !others.contains(column) && others.size() == columns.size() - 1)
            .filter(column -> Direction.of(column.name()) == Direction.IMPORT)
            .findFirst();
    found.ifPresent(column -> noteChoice(origin, column.name(), DataTable.list(others)));
    return found;
  }

  /** In lower case. */
  static List<String> words(String label) {
    return new Column(0, label, List.of(), Cell.TEXT)
        .words().stream().filter(word -> !word.isEmpty()).toList();
  }

  private static void noteChoice(Origin origin, String chosen, String others) {
    origin.note(
        "channel-chosen",
        "is read for its only consumption channel, "
            + Origin.quote(chosen)
            + ". It also has "
            + others);
  }

  /** By its whole label, by some of its words, or by any word for its direction. */
  private static Channel named(Origin origin, List<Channel> channels, String name) {
    List<String> words = words(name);
    Direction direction = words.size() == 1 ? Direction.of(name) : Direction.OTHER;
    Predicate<Channel> hasWords =
        channel -> !words.isEmpty() && words(channel.label()).containsAll(words);
    Predicate<Channel> flowsSo =
        channel -> direction != Direction.OTHER && channel.direction() == direction;
    List<Predicate<Channel>> tests =
        List.of(
            channel -> channel.label().equalsIgnoreCase(name.strip()),
            channel -> words(channel.label()).equals(words),
            hasWords.and(flowsSo),
            hasWords,
            flowsSo);
    for (Predicate<Channel> test : tests) {
      List<Channel> found = having(channels, test);
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw origin.error(
            "which-channel",
            "has " + found.size() + " channels that match " + Origin.quote(name),
            "choose from " + list(found));
      }
    }
    throw origin.error(
        "no-such-channel",
        "has no channel " + Origin.quote(name),
        channels.isEmpty() ? "remove channel" : "choose from " + list(channels));
  }

  private static DataTable only(DataTable table, Column kept, List<Column> data) {
    return table.withColumns(
        table.columns().stream()
            .map(
                c ->
                    c.equals(kept) || !data.contains(c)
                        ? c
                        : new Column(c.index(), "", List.of(), Cell.TEXT))
            .toList());
  }

  private static List<Channel> having(List<Channel> channels, Predicate<Channel> test) {
    return channels.stream().filter(test).toList();
  }

  private static String list(List<Channel> channels) {
    return Origin.list(channels.stream().map(channel -> Origin.quote(channel.label())).toList());
  }
}
