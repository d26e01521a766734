package mgrid.report.html;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.kind.Ultracapacitor;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.report.ChosenValues;

/**
 * The parts of a microgrid on their buses. With two buses, DC is on the left and AC on the right;
 * with one, the loads are on the right. Tanks and fuels stand outside the parts that use them.
 */
final class OneLineDiagram {
  private static final int WIDTH = 960;
  private static final double CENTRE = WIDTH / 2.0;
  private static final double BOX_WIDTH = 160;
  private static final double BOX_HEIGHT = 50;
  private static final int LETTERS = 24;
  private static final int LETTERS_OF_NAME = 19;
  private static final double ROW = 60;
  private static final double TOP = 52;

  /** From the centre: to a bus where there are two, to a part, and to what a part uses. */
  private static final double TO_BUS = 100;

  private static final double TO_PART = 210;
  private static final double TO_OUTER = 398;

  private final Case model;
  private final ChosenValues values;
  private final List<DomContent> wires = new ArrayList<>();
  private final List<DomContent> boxes = new ArrayList<>();
  private final Set<String> drawn = new HashSet<>();

  private OneLineDiagram(Case model, ChosenValues values) {
    this.model = model;
    this.values = values;
  }

  /** One diagram of the outermost parts, and one for each plant. */
  static List<DomContent> of(Case model, ChosenValues values) {
    Map<String, List<Part>> groups = new LinkedHashMap<>();
    groups.put("One-line diagram", model.parts());
    for (Part plant : model.all(Plant.KIND)) {
      List<Part> parts = new ArrayList<>(plant.children());
      if (!Plant.isParallel(plant)) {
        parts.add(Part.of(Load.KIND, plant.name())); // The load of the node that it stands at.
      }
      groups.put("One-line diagram of " + plant.name(), parts);
    }
    groups.values().removeIf(parts -> parts.stream().noneMatch(Wiring::isOnABus));
    return groups.entrySet().stream()
        .map(group -> new OneLineDiagram(model, values).draw(group.getKey(), group.getValue()))
        .toList();
  }

  private DomContent draw(String title, List<Part> parts) {
    List<Part> connected =
        parts.stream()
            .filter(part -> Wiring.isOnABus(part) || part.is(Ultracapacitor.KIND))
            .toList();
    boolean twoBuses = Wiring.usesBothBuses(parts);
    List<Part> left = twoBuses ? onDc(connected) : firstSources(connected);
    List<Part> right = connected.stream().filter(part -> !left.contains(part)).toList();
    List<Part> links = twoBuses ? Wiring.links(parts) : List.of();
    double toBus = twoBuses ? TO_BUS : 0;
    int rows = Math.max(links.size(), Math.max(side(left, -1, toBus), side(right, 1, toBus)));
    for (int row = 0; row < links.size(); row++) {
      wires.add(Svg.line(CENTRE - toBus, y(row), CENTRE + toBus, y(row), "wire"));
      box(links.get(row), CENTRE, y(row));
    }
    if (twoBuses) {
      bus(Equipment.Bus.DC, CENTRE - toBus, rows);
    }
    bus(twoBuses ? Equipment.Bus.AC : Wiring.busOf(connected.get(0)), CENTRE + toBus, rows);
    ContainerTag<?> svg = Svg.canvas(WIDTH, (int) (y(rows) - 26), title);
    String others =
        parts.stream()
            .filter(part -> Equipment.is(part) && !drawn.contains(part.name()))
            .map(part -> part.name() + " (" + values.describe(part) + ")")
            .collect(Collectors.joining(", "));
    DomContent note = others.isEmpty() ? Blocks.NOTHING : Blocks.note("On no bus: " + others + ".");
    return Blocks.figure(title, svg.with(wires).with(boxes), note);
  }

  private static List<Part> onDc(List<Part> parts) {
    return parts.stream().filter(part -> Wiring.busOf(part) == Equipment.Bus.DC).toList();
  }

  /** As many as leave the two sides about level. */
  private static List<Part> firstSources(List<Part> parts) {
    return parts.stream()
        .filter(part -> !part.is(Load.KIND))
        .limit((parts.size() + 1) / 2)
        .toList();
  }

  /** Draws the parts of one side, and returns the rows that they take. */
  private int side(List<Part> parts, int direction, double toBus) {
    double x = CENTRE + direction * TO_PART;
    double outerX = CENTRE + direction * TO_OUTER;
    Map<Part, Integer> outerRows = new HashMap<>();
    int nextOuterRow = 0;
    for (int row = 0; row < parts.size(); row++) {
      Part part = parts.get(row);
      wires.add(Svg.line(CENTRE + direction * toBus, y(row), x, y(row), "wire"));
      box(part, x, y(row));
      for (Part used : usedBy(part)) {
        if (!outerRows.containsKey(used)) {
          nextOuterRow = Math.max(nextOuterRow, row);
          box(used, outerX, y(nextOuterRow));
          outerRows.put(used, nextOuterRow++);
        }
        double edge = direction * BOX_WIDTH / 2;
        wires.add(Svg.line(x + edge, y(row), outerX - edge, y(outerRows.get(used)), "pipe"));
      }
    }
    return Math.max(parts.size(), nextOuterRow);
  }

  /** The tanks, reformers and fuels that a part names. */
  private List<Part> usedBy(Part part) {
    return part.kind().properties().stream()
        .filter(property -> !property.equals(Equipment.VIA))
        .flatMap(property -> model.referredBy(part, property).stream())
        .toList();
  }

  private void bus(Equipment.Bus bus, double x, int rows) {
    wires.add(Svg.line(x, TOP - 28, x, y(rows - 1) + 28, "bus"));
    wires.add(Svg.text(x, 14, "middle name", bus + " bus"));
  }

  private void box(Part part, double x, double y) {
    double left = x - BOX_WIDTH / 2;
    double top = y - BOX_HEIGHT / 2;
    List<String> lines = new ArrayList<>(List.of(part.name(), values.describe(part)));
    model
        .referredBy(part, Equipment.VIA)
        .ifPresent(via -> lines.add("via " + via.name() + ", " + values.size(via)));
    drawn.add(part.name());
    part.settings().reference(Equipment.VIA).ifPresent(drawn::add);
    if (lines.size() == 2 && lines.get(1).length() > LETTERS) {
      lines.addAll(List.of(lines.remove(1).split(", ", 2)));
    }
    boolean built = values.isBuilt(part);
    ContainerTag<?> group = tag("g").attr("class", built ? "part" : "part absent");
    group.with(Svg.tooltip(String.join("\n", lines)));
    group.with(Svg.rect(left, top, BOX_WIDTH, BOX_HEIGHT).attr("class", "box"));
    group.with(Svg.rect(left, top, 6, BOX_HEIGHT).attr("fill", Palette.of(part, model)));
    for (int i = 0; i < lines.size(); i++) {
      double baseline = y + 4 + 14 * (i - (lines.size() - 1) / 2.0);
      String words = Svg.shortened(lines.get(i), i == 0 ? LETTERS_OF_NAME : LETTERS);
      group.with(Svg.text(left + 12, baseline, i == 0 ? "start name" : "start", words));
    }
    boxes.add(group);
  }

  private static double y(int row) {
    return TOP + row * ROW;
  }
}
