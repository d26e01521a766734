package mgrid.api;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import mgrid.report.Amounts;

/** Bar charts in plain ASCII, side by side and on one scale. */
final class TextPlot {
  private static final int HEIGHT = 8;
  private static final String BETWEEN = "  ";

  private TextPlot() {}

  /**
   * @param charts a bar for each value; NaN leaves its place blank
   * @param axes the labels under each chart
   */
  static String bars(List<double[]> charts, List<String> axes) {
    DoubleSummaryStatistics range =
        charts.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = Math.min(range.getMin(), 0);
    double high = Math.max(range.getMax(), 0);
    String top = Amounts.number(high);
    String bottom = Amounts.number(low);
    int margin = 2 + Math.max(top.length(), bottom.length());
    StringBuilder text = new StringBuilder();
    for (int row = HEIGHT - 1; row >= -1; row--) {
      String label = row == HEIGHT - 1 ? top : row == 0 ? bottom : "";
      StringBuilder line = new StringBuilder(" ".repeat(margin - label.length()) + label);
      for (int chart = 0; chart < charts.size(); chart++) {
        double[] values = charts.get(chart);
        if (values.length > 0) {
          String cells = row < 0 ? axes.get(chart) : slice(values, low, high, row);
          line.append(row < 0 ? BETWEEN : " |").append(cells);
          line.append(" ".repeat(Math.max(values.length - cells.length(), 0) + 1));
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String slice(double[] values, double low, double high, int row) {
    StringBuilder cells = new StringBuilder();
    for (double value : values) {
      double filled = high > low ? (value - low) / (high - low) * HEIGHT - row : value * 0;
      if (filled >= 0.75) {
        cells.append('#');
      } else if (filled >= 0.25) {
        cells.append('.');
      } else {
        cells.append(row == 0 && !Double.isNaN(value) ? '_' : ' ');
      }
    }
    return cells.toString();
  }
}
