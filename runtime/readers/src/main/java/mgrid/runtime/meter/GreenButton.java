package mgrid.runtime.meter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.runtime.meter.EspiFeed.Block;
import mgrid.runtime.meter.EspiFeed.ReadingType;
import mgrid.runtime.series.Year;
import mgrid.runtime.stamp.Clock;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.XmlCursor;
import mgrid.runtime.table.XmlFile;

/** Green Button XML. Each reading starts at a Unix time, and has a unit and a power of ten. */
public final class GreenButton {
  private static final int WATT_HOURS = 72;
  private static final int FORWARD = 1;
  private static final int REVERSE = 19;
  private static final Map<Integer, String> FLOWS =
      Map.of(0, "Import", FORWARD, "Import", REVERSE, "Export", 4, "Net", 20, "Total");

  /** These are read in thousands. */
  private static final Map<Integer, String> ELECTRIC_UNITS =
      Map.of(WATT_HOURS, "kWh", 38, "kW", 73, "kvarh", 63, "kvar", 71, "kVAh", 61, "kVA");

  private static final Map<Integer, String> OTHER_UNITS =
      Map.of(0, "", 169, "therm", 42, "m3", 119, "ft3");

  /** The kinds of accumulation that are a register's reading, and not an interval's. */
  private static final Set<Integer> REGISTERS = Set.of(1, 3, 9);

  /** The year 2200. */
  private static final double LATEST_START = 7.3e9;

  /**
   * What the blocks of one channel share.
   *
   * @param type with no multiplier
   * @param daily whether the readings cover days or billing periods
   */
  private record Kind(String meter, ReadingType type, boolean daily) {
    String unit() {
      return ELECTRIC_UNITS.getOrDefault(
          type.uom(), OTHER_UNITS.getOrDefault(type.uom(), "uom/" + type.uom()));
    }

    Direction direction() {
      // The commodities 1 and 2 are electricity, metered on the secondary or the primary side.
      if (type.commodity() > 2 || !unit().matches("kWh?|")) {
        return Direction.OTHER;
      }
      return type.flow() == REVERSE
          ? Direction.EXPORT
          : type.flow() <= FORWARD ? Direction.IMPORT : Direction.OTHER;
    }

    boolean isIntervalEnergy() {
      return type.uom() == WATT_HOURS && !daily && !REGISTERS.contains(type.accumulation());
    }
  }

  private final XmlFile file;
  private final EspiFeed feed;
  private final Map<Kind, BitSet> blocksByKind = new LinkedHashMap<>();

  private GreenButton(XmlFile file) {
    this.file = file;
    feed = new EspiFeed(file);
    for (int i = 0; i < feed.blocks().size(); i++) {
      Block block = feed.blocks().get(i);
      if (!block.lengths().isEmpty()) {
        ReadingType type = feed.type(block);
        Kind kind =
            new Kind(
                feed.meter(block),
                new ReadingType(
                    type.uom(),
                    0,
                    type.flow(),
                    type.commodity(),
                    type.accumulation(),
                    type.seconds()),
                Collections.min(block.lengths()) >= Year.DAY - Year.HOUR);
        blocksByKind.computeIfAbsent(kind, same -> new BitSet()).set(i);
      }
    }
  }

  public static List<Channel> channels(XmlFile file) {
    GreenButton reader = new GreenButton(file);
    if (reader.blocksByKind.isEmpty()) {
      throw file.origin()
          .error(
              "no-data",
              "is Green Button XML, but has no interval readings",
              "download the usage data, not the customer's details or the bills");
    }
    Set<String> labels = new HashSet<>();
    List<Channel> channels = new ArrayList<>();
    for (Kind kind : reader.blocksByKind.keySet()) {
      String label = reader.label(kind);
      channels.add(
          reader.channel(kind, labels.add(label) ? label : label + " " + (channels.size() + 1)));
    }
    return channels;
  }

  private String label(Kind kind) {
    boolean oneMeter =
        blocksByKind.keySet().stream().allMatch(other -> other.meter().equals(kind.meter()));
    ReadingType type = kind.type();
    return Stream.of(
            oneMeter ? "" : kind.meter(),
            type.commodity() == 7 ? "Gas" : "",
            FLOWS.getOrDefault(type.flow(), "Flow " + type.flow()),
            kind.unit(),
            REGISTERS.contains(type.accumulation()) ? "register" : "",
            type.seconds() > 0 ? Times.duration(type.seconds()) : kind.daily() ? "daily" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private Channel channel(Kind kind, String label) {
    // Daily totals, registers and demand only repeat what the same meter's intervals give.
    boolean repeats =
        !kind.isIntervalEnergy()
            && blocksByKind.keySet().stream()
                .anyMatch(
                    other ->
                        other.isIntervalEnergy()
                            && other.meter().equals(kind.meter())
                            && other.direction() == kind.direction());
    BitSet blocks = Objects.requireNonNull(blocksByKind.get(kind));
    Set<Integer> lengths =
        blocks.stream()
            .mapToObj(feed.blocks()::get)
            .flatMap(block -> block.lengths().stream())
            .filter(length -> length > 0 && !kind.daily())
            .collect(Collectors.toSet());
    Clock clock =
        Clock.UNKNOWN
            .with(FileFunction.Stamps.BEGINNING)
            .atOffset(feed.offsetSeconds().orElse(0) / (double) Year.HOUR);
    return new Channel(
        label,
        repeats ? Direction.OTHER : kind.direction(),
        () ->
            Reading.table(
                file.origin(),
                file.description(),
                kind.unit(),
                lengths,
                visitor -> file.walk(xml -> scan(xml, kind, blocks, visitor))),
        clock);
  }

  private void scan(XmlCursor xml, Kind kind, BitSet blocks, Predicate<Reading> visitor) {
    int block = -1;
    ReadingType type = kind.type();
    while (xml.nextWithin(0)) {
      if (xml.name().equals("IntervalBlock")) {
        type = blocks.get(++block) ? feed.type(feed.blocks().get(block)) : type;
      } else if (xml.name().equals("IntervalReading")
          && block >= 0
          && blocks.get(block)
          && !visitor.test(reading(xml, type, kind.daily()))) {
        return;
      }
    }
  }

  private Reading reading(XmlCursor xml, ReadingType type, boolean daily) {
    int line = xml.line();
    Map<String, String> fields = EspiFeed.fields(xml, "start", "duration", "value");
    double unix = NumberText.valueOf(fields.getOrDefault("start", ""));
    if (!(unix >= 0 && unix < LATEST_START)) {
      throw file.origin()
          .error(
              "bad-stamp",
              line,
              "the reading has no start in seconds since 1970",
              "download the file again");
    }
    String text = fields.getOrDefault("value", "");
    double value = NumberText.valueOf(text);
    if (Double.isNaN(value) && !text.isEmpty()) {
      throw file.origin()
          .error(
              "not-a-number",
              line,
              Origin.quote(text) + " is not a number",
              "download the file again");
    }
    long start = (long) unix + feed.offsetSeconds().orElse(0);
    // In summer a day begins an hour before midnight, standard time.
    start = daily ? Math.floorDiv(start + Year.DAY / 2, Year.DAY) * Year.DAY : start;
    int power = type.multiplier() - (ELECTRIC_UNITS.containsKey(type.uom()) ? 3 : 0);
    double scaled = power < 0 ? value / Math.pow(10, -power) : value * Math.pow(10, power);
    return new Reading(line, start, EspiFeed.length(fields), scaled);
  }
}
