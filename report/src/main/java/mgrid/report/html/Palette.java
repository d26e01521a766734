package mgrid.report.html;

import java.util.List;
import java.util.Map;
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
          "#a6b83a");
  private static final Map<String, String> OF_KIND =
      Map.of(
          "pv",
          "#f0b429",
          "wind",
          "#56b4e9",
          "battery",
          "#009e73",
          "generator",
          "#6b5b53",
          "grid",
          "#8e5ea2",
          "network",
          "#8e5ea2",
          "hydro",
          "#2f6fb0",
          "fuel_cell",
          "#cc79a7",
          "electrolyzer",
          "#d55e00",
          "load",
          INK);

  private Palette() {}

  static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  static String of(CostLine type) {
    return series(List.of(CostLine.values()).indexOf(type));
  }

  static String ofKind(String kind) {
    return OF_KIND.getOrDefault(kind, "#7a7f87");
  }

  /** The colour of a part's kind, paler for each earlier part of that kind. */
  static String of(Part part, Case model) {
    int earlier = Math.max(0, model.all(part.kind()).indexOf(part));
    return paler(ofKind(part.kind().word()), 0.25 * (earlier % 3));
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
