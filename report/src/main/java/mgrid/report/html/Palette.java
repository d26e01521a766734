package mgrid.report.html;

import java.util.List;
import java.util.Map;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.CostLine;

/** Colours that stay apart for colour-blind readers, and mean the same in every chart. */
final class Palette {
  static final String INK = "#1d2733";
  static final String ALARM = "#c62828";

  private static final List<String> SERIES =
      List.of(
          "#2f6fb0", "#e69f00", "#009e73", "#8e5ea2", "#d55e00", "#56b4e9", "#cc79a7", "#7a7f87",
          "#a6b83a", "#4d4038", "#1b6b5a", "#f2d16b", "#9b1b4d");

  /** For the first part of a kind, the second, and so on. They differ in both hue and lightness. */
  private static final Map<String, List<String>> OF_KIND =
      Map.ofEntries(
          Map.entry("pv", List.of("#f0b429", "#d97706", "#f7e08a")),
          Map.entry("wind", List.of("#56b4e9", "#1f6f9e", "#b3e0f7")),
          Map.entry("battery", List.of("#009e73", "#8cc63f", "#00594a")),
          Map.entry("generator", List.of("#4d4038", "#b5651d", "#7183b5", "#c9b79c", "#9b1b4d")),
          Map.entry("grid", List.of("#8e5ea2", "#4b2a73")),
          Map.entry("network", List.of("#8e5ea2")),
          Map.entry("hydro", List.of("#2f6fb0", "#153a66")),
          Map.entry("fuel_cell", List.of("#cc79a7", "#86305f")),
          Map.entry("electrolyzer", List.of("#d55e00", "#8a3d00")),
          Map.entry("load", List.of(INK)),
          Map.entry("heater", List.of("#e8836b", "#a8402a")),
          Map.entry("heat_store", List.of("#3f8f9b", "#1d565f")),
          Map.entry("boiler", List.of("#a6b83a", "#66751a")),
          Map.entry("deferrable_load", List.of("#b08fd1", "#6d4c94")));

  /** For the parts of all other kinds, in turn. */
  private static final List<String> OTHERS =
      List.of("#7a7f87", "#e8836b", "#a6b83a", "#3f8f9b", "#b08fd1");

  private Palette() {}

  static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  static String of(CostLine type) {
    return series(List.of(CostLine.values()).indexOf(type));
  }

  static String ofKind(String kind) {
    return OF_KIND.getOrDefault(kind, OTHERS).get(0);
  }

  /** The next colour of a part's kind. Once those are used up, they come again paler. */
  static String of(Part part, Case model) {
    List<String> colours = OF_KIND.getOrDefault(part.kind().word(), OTHERS);
    List<Part> alike =
        OF_KIND.containsKey(part.kind().word())
            ? model.all(part.kind())
            : model
                .allParts()
                .filter(
                    each ->
                        each.kind().metric(Equipment.OUTPUT.name()).isPresent()
                            && !OF_KIND.containsKey(each.kind().word()))
                .toList();
    int earlier = Math.max(0, alike.indexOf(part));
    return paler(colours.get(earlier % colours.size()), 0.3 * (earlier / colours.size() % 3));
  }

  /** A colour mixed with a share of white. */
  static String paler(String colour, double white) {
    int rgb = Integer.parseInt(colour.substring(1), 16);
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int channel = (rgb >> shift) & 0xff;
      mixed |= (int) (channel + white * (255 - channel)) << shift;
    }
    return "#" + Integer.toHexString(0x1000000 | mixed).substring(1);
  }
}
