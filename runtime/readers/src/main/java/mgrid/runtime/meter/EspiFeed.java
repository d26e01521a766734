package mgrid.runtime.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.runtime.series.Year;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.XmlCursor;
import mgrid.runtime.table.XmlFile;

/**
 * The entries of a Green Button feed, without their readings. By NAESB's ESPI, links lead from each
 * block of readings to its meter, and to the ReadingType that says what the numbers mean.
 */
final class EspiFeed {
  /**
   * The codes of a ReadingType; 0 where one is absent.
   *
   * @param multiplier a power of ten
   */
  record ReadingType(
      int uom, int multiplier, int flow, int commodity, int accumulation, int seconds) {
    static final ReadingType UNKNOWN = new ReadingType(0, 0, 0, 0, 0, 0);
  }

  /**
   * An IntervalBlock.
   *
   * @param lengths of its readings, in seconds
   * @param typeAbove the ReadingType above it, if only one can be meant
   */
  record Block(int line, Links links, Set<Integer> lengths, Optional<ReadingType> typeAbove) {}

  /** The links and the title of an entry, which may stand before or after its content. */
  static final class Links {
    private final List<String> related = new ArrayList<>();
    private String self = "";
    private String up = "";
    private String title = "";
  }

  private final Origin origin;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, ReadingType> types = new HashMap<>();
  private final Set<ReadingType> allTypes = new HashSet<>();
  private final Set<ReadingType> typesSinceBlock = new HashSet<>();

  /** Each by its own address, and by those of the collections that it links to. */
  private final Map<String, Links> meterReadings = new HashMap<>();

  private final Map<String, Links> usagePoints = new HashMap<>();
  private final List<Runnable> atEndOfEntry = new ArrayList<>();
  private Optional<Integer> offsetSeconds = Optional.empty();

  EspiFeed(XmlFile file) {
    origin = file.origin();
    file.walk(this::read);
  }

  /** In the order of the file. */
  List<Block> blocks() {
    return blocks;
  }

  /** How far the meter's standard time is ahead of UTC. */
  Optional<Integer> offsetSeconds() {
    return offsetSeconds;
  }

  ReadingType type(Block block) {
    return Stream.concat(Stream.of(block.links()), owner(block.links(), meterReadings).stream())
        .flatMap(links -> links.related.stream())
        .map(types::get)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> allTypes.size() == 1 ? allTypes.stream().findFirst() : block.typeAbove())
        .orElseGet(
            () -> {
              if (allTypes.isEmpty()) {
                return ReadingType.UNKNOWN;
              }
              throw origin.error(
                  "bad-header",
                  block.line(),
                  "the readings link to no ReadingType, so their unit and direction are unknown",
                  "download the file again, or as CSV");
            });
  }

  /** The usage point's title and the end of its address; empty if the file does not say. */
  String meter(Block block) {
    return owner(owner(block.links(), meterReadings).orElse(block.links()), usagePoints)
        .map(
            point ->
                (point.title + " " + point.self.substring(point.self.lastIndexOf('/') + 1)).strip())
        .orElse("");
  }

  /** The texts of some elements, at any depth inside the current one. */
  static Map<String, String> fields(XmlCursor xml, String... names) {
    Map<String, String> fields = new HashMap<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (Arrays.asList(names).contains(xml.name())) {
        fields.put(xml.name(), xml.text().strip());
      }
    }
    return fields;
  }

  /** 0 where the field is absent. */
  static int code(Map<String, String> fields, String name) {
    return (int) NumberText.valueOf(fields.getOrDefault(name, ""));
  }

  /** Some utilities write 899 s for a quarter of an hour. */
  static int length(Map<String, String> fields) {
    int seconds = Math.max(code(fields, "duration"), 0);
    return seconds % 60 == 59 ? seconds + 1 : seconds;
  }

  private void read(XmlCursor xml) {
    Links links = new Links();
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "entry" -> {
          endEntry();
          links = new Links();
        }
        case "link" -> link(xml, links);
        case "title" -> links.title = xml.text().strip();
        default -> content(xml, links);
      }
    }
    endEntry();
  }

  private void endEntry() {
    atEndOfEntry.forEach(Runnable::run);
    atEndOfEntry.clear();
  }

  private static void link(XmlCursor xml, Links links) {
    // One file may write an address both in full and from the service's root.
    String address = xml.attribute("href").replaceAll("^.*/resource/|^/+|/+$", "");
    switch (xml.attribute("rel")) {
      case "self" -> links.self = address;
      case "up" -> links.up = address;
      default -> links.related.add(address);
    }
  }

  private void content(XmlCursor xml, Links links) {
    switch (xml.name()) {
      case "UsagePoint" -> atEndOfEntry.add(() -> register(links, usagePoints, "MeterReading"));
      case "MeterReading" ->
          atEndOfEntry.add(() -> register(links, meterReadings, "IntervalBlock"));
      case "ReadingType" -> readType(xml, links);
      case "IntervalBlock" -> readBlock(xml, links);
      case "tzOffset" -> {
        double seconds = NumberText.valueOf(xml.text().strip());
        if (!(Math.abs(seconds) <= 14 * Year.HOUR)) {
          throw origin.error(
              "bad-header",
              xml.line(),
              "tzOffset is not a time zone in seconds",
              "download the file again");
        }
        offsetSeconds = offsetSeconds.or(() -> Optional.of((int) seconds));
      }
      default -> {}
    }
  }

  private static void register(Links links, Map<String, Links> known, String collection) {
    known.put(links.self, links);
    links.related.stream()
        .filter(address -> address.contains(collection))
        .forEach(address -> known.put(address, links));
  }

  private void readType(XmlCursor xml, Links links) {
    Map<String, String> fields =
        fields(
            xml,
            "uom",
            "powerOfTenMultiplier",
            "flowDirection",
            "commodity",
            "accumulationBehaviour",
            "intervalLength");
    ReadingType type =
        new ReadingType(
            code(fields, "uom"),
            code(fields, "powerOfTenMultiplier"),
            code(fields, "flowDirection"),
            code(fields, "commodity"),
            code(fields, "accumulationBehaviour"),
            code(fields, "intervalLength"));
    allTypes.add(type);
    typesSinceBlock.add(type);
    atEndOfEntry.add(() -> types.put(links.self, type));
  }

  private void readBlock(XmlCursor xml, Links links) {
    int line = xml.line();
    Set<Integer> lengths = new HashSet<>();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("IntervalReading")) {
        lengths.add(length(fields(xml, "duration")));
      }
    }
    Optional<ReadingType> above =
        typesSinceBlock.isEmpty() && !blocks.isEmpty()
            ? blocks.get(blocks.size() - 1).typeAbove()
            : typesSinceBlock.stream().findFirst().filter(type -> typesSinceBlock.size() == 1);
    typesSinceBlock.clear();
    blocks.add(new Block(line, links, Set.copyOf(lengths), above));
  }

  /** The entry whose address is the longest beginning of this one's. */
  private static Optional<Links> owner(Links links, Map<String, Links> known) {
    for (String address : List.of(links.self, links.up)) {
      for (int end = address.length(); end > 0; end = address.lastIndexOf('/', end - 1)) {
        Links found = known.get(address.substring(0, end));
        if (found != null) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }
}
