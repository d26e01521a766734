package mgrid.runtime.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.TimeOfUse;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.reader.source.Arguments;
import mgrid.runtime.reader.source.Folder;
import mgrid.runtime.time.TimeGrid;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void theTestSystemHasItsPublishedEnergyAndPeak() {
    double[] load = RepeatingShapes.ieeeRts(2850, ModelCalendar.UNDATED).values();
    assertThat(Arrays.stream(load, 0, 8736).sum()).isCloseTo(15_297_074.7, within(0.05));
    // The peak is on Tuesday evening of week 51.
    assertThat(load[(50 * 7 + 1) * 24 + 17]).isEqualTo(2850);
    assertThat(Arrays.copyOfRange(load, 8736, 8760)).containsExactly(Arrays.copyOf(load, 24));
  }

  @Test
  void aHorizonWrapsRoundTheYear() {
    double[] days =
        RepeatingShapes.monthly(IntStream.rangeClosed(1, 12).asDoubleStream().toArray())
            .onto(new TimeGrid(364, 720, 4));
    assertThat(days).containsExactly(12, 12, 1, 1);
  }

  @Test
  void anyStepAndShiftKeepTheMean() {
    Random random = new Random(1);
    double[] values = random.doubles(8760 * 4).toArray();
    for (int minutes : new int[] {1, 10, 20, 60}) {
      Span span = new Span(0, 900, values.length).later(60 * random.nextInt(-900, 900));
      double[] means =
          span.average(values, new TimeGrid(random.nextInt(365), minutes, 525_600 / minutes));
      assertThat(Arrays.stream(means).average().orElseThrow())
          .isCloseTo(Arrays.stream(values).average().orElseThrow(), within(1e-12));
    }
  }

  @Test
  void aTariffKeepsItsHoursDaysAndMonths() {
    Arguments tariff =
        new Arguments(TimeOfUse.FUNCTION)
            .list(TimeOfUse.PRICES, "EUR/kWh", 0.4, 0.2)
            .list(TimeOfUse.FROM, "h", 7.5, 22)
            .word(TimeOfUse.DAYS, "weekdays")
            .list(TimeOfUse.MONTHS, "", 1)
            .word(Parameters.FIRST_DAY, "friday")
            .set(TimeOfUse.OTHERWISE, Value.of(100, Unit.of("EUR/MWh")));
    double[] prices =
        TimeOfUsePrices.of(
                tariff.settings(),
                Unit.of("EUR/kWh"),
                ModelCalendar.UNDATED.forCall(tariff.settings()))
            .onto(Folder.YEAR);
    // Friday at 0, 7, 8 and 22 h; noon on Saturday, on Monday, and on Monday 1 February.
    assertThat(
            IntStream.of(0, 7, 8, 22, 36, 84, 31 * 24 + 12)
                .mapToDouble(hour -> prices[hour])
                .toArray())
        .containsExactly(new double[] {0.2, 0.3, 0.4, 0.2, 0.1, 0.4, 0.1}, within(1e-12));
  }
}
