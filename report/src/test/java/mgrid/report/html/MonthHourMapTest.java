package mgrid.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import mgrid.runtime.series.Span;
import org.junit.jupiter.api.Test;

class MonthHourMapTest {
  /** Steps of 90 min from 23:00 on 31 January: 2 until 00:30, and then 6 until 02:00. */
  @Test
  void anIntervalCountsInEachHourByItsTimeThere() {
    MonthHourMap map =
        new MonthHourMap(new Span((31 * 24 - 1) * 3600, 5400, 2), new double[] {2, 6});
    assertThat(map.mean(0, 23)).isEqualTo(2);
    assertThat(map.mean(1, 0)).isEqualTo(4);
    assertThat(map.mean(1, 1)).isEqualTo(6);
    assertThat(map.mean(1, 2)).isNaN();
  }

  @Test
  void theYearWrapsRound() {
    MonthHourMap map = new MonthHourMap(new Span((8760 - 1) * 3600, 7200, 1), new double[] {3});
    assertThat(map.mean(11, 23)).isEqualTo(3);
    assertThat(map.mean(0, 0)).isEqualTo(3);
  }
}
