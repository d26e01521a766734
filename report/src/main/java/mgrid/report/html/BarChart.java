package mgrid.report.html;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import mgrid.catalogue.Labels;
import mgrid.report.CaseTables;
import mgrid.report.ShownUnit;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Costs;

/** Stacked bars. Negative values stack below the axis. */
record BarChart(String title, String unit, List<String> categories, List<Layer> layers) {
  private static final double LETTER_WIDTH = 6.2;
  private static final int LONGEST_LABEL = 30;

  /** One value for each category. A layer with no name is left out of the legend. */
  record Layer(String name, String colour, double[] values) {}

  /** A bar for each of some costs, split by type. */
  static BarChart ofCosts(String title, String unit, List<String> names, List<Costs> costs) {
    List<Layer> layers = new ArrayList<>();
    for (CostLine type : CaseTables.linesUsedIn(costs)) {
      double[] values = costs.stream().mapToDouble(type::in).toArray();
      layers.add(new Layer(Labels.of(type.word()), Palette.of(type), values));
    }
    return new BarChart(title, unit, names, layers);
  }

  DomContent draw() {
    return drawBeside(this);
  }

  /** On an axis that holds another chart too, so that their heights compare. */
  DomContent drawBeside(BarChart other) {
    if (layers.stream()
        .flatMapToDouble(layer -> DoubleStream.of(layer.values()))
        .allMatch(value -> value == 0)) {
      return Blocks.NOTHING;
    }
    double slot = (Frame.RIGHT - Frame.LEFT) / categories.size();
    int longest =
        Math.min(LONGEST_LABEL, categories.stream().mapToInt(String::length).max().orElse(0));
    double labelWidth = longest * LETTER_WIDTH;
    boolean slanted = longest > 3 && labelWidth > slot;
    DoubleSummaryStatistics ends =
        DoubleStream.concat(extent(), other.extent()).summaryStatistics();
    Frame frame =
        new Frame(
            Scale.covering(ends.getMin(), ends.getMax()),
            slanted ? 24 + (int) (0.7 * labelWidth) : 22);
    ContainerTag<?> svg = frame.draw(title, unit);
    int labelEvery = (int) Math.ceil((slanted ? 14 : labelWidth + 10) / slot);
    for (int i = 0; i < categories.size(); i++) {
      double centre = Frame.LEFT + slot * (i + 0.5);
      drawBar(svg, frame, i, centre, Math.min(0.76 * slot, 56));
      if (i % labelEvery == 0 || (!slanted && longest > 3)) {
        svg.with(label(categories.get(i), centre, slanted));
      }
    }
    return Blocks.figure(
        title,
        svg,
        Blocks.legend(
            layers.stream()
                .filter(
                    each ->
                        !each.name().isEmpty()
                            && DoubleStream.of(each.values()).anyMatch(value -> value != 0))
                .map(each -> Blocks.key(each.name(), each.colour()))));
  }

  private DoubleStream extent() {
    double least = 0;
    double most = 0;
    for (int i = 0; i < categories.size(); i++) {
      double below = 0;
      double above = 0;
      for (Layer layer : layers) {
        below += Math.min(0, layer.values()[i]);
        above += Math.max(0, layer.values()[i]);
      }
      least = Math.min(least, below);
      most = Math.max(most, above);
    }
    return DoubleStream.of(least, most);
  }

  private void drawBar(ContainerTag<?> svg, Frame frame, int index, double centre, double width) {
    double below = 0;
    double above = 0;
    for (Layer layer : layers) {
      double value = layer.values()[index];
      below += Math.min(0, value);
      above += Math.max(0, value);
      if (value != 0) {
        double top = value > 0 ? above : below - value;
        double height = frame.y(0) - frame.y(Math.abs(value));
        String tip =
            (categories.get(index) + " " + layer.name()).strip()
                + ": "
                + ShownUnit.of(unit).brief(value);
        svg.with(
            Svg.rect(centre - width / 2, frame.y(top), width, height)
                .attr("fill", layer.colour())
                .with(Svg.tooltip(tip)));
      }
    }
  }

  private static DomContent label(String category, double centre, boolean slanted) {
    double y = Frame.BOTTOM + 15;
    ContainerTag<?> label =
        Svg.text(centre, y, slanted ? "end" : "middle", Svg.shortened(category, LONGEST_LABEL));
    return slanted
        ? label.attr("transform", "rotate(-45 " + Svg.at(centre) + " " + Svg.at(y) + ")")
        : label;
  }
}
