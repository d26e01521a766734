package mgrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20293936.03|20,293,936",
        "1908.7312|1,908.7",
        "-123456.5|-123,457",
        "999.999|1,000",
        "0.255707|0.25571",
        "-0.0|0",
        "100|100",
        "-100|-100",
        "1.5e-12|1.5e-12",
        "NaN|undefined"
      })
  void numbersAreRoundedAndGrouped(double value, String shown) {
    assertThat(Amounts.number(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20293936.03|USD|20,300,000 USD",
        "0.255707|USD/kWh|0.256 USD/kWh",
        "0.0061598|%|0.00616 %",
        "99.9712|%|99.97 %",
        "99.9999999999|%|100 %",
        "1.04871|pu|1.049 pu",
        "-1.16e-10|USD|0 USD"
      })
  void aFigureHasThreeDigitsUnlessItWouldSeemWhole(double value, String unit, String shown) {
    assertThat(ShownUnit.of(unit).brief(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "co2 <= 90 t/yr|kg/yr|2.5 t/yr",
        "Bank.capacity >= Town.peak * 4 h|kWh|2,500 kWh",
        "Bank.capacity >= size2 * t|kWh|2,500 kWh",
        "npc <= baseline_npc * 90 %|USD|2,500 USD"
      })
  void aRequirementIsShownInTheUnitOfItsLimit(String text, String stored, String shown) {
    assertThat(ShownUnit.ofRequirement(text, stored).full(2500)).isEqualTo(shown);
  }

  @Test
  void sharesAreShownInPerCentWithTheirErrors() {
    assertThat(Amounts.metric("Town.Clinic.lpsp", 0.0123, 0.000456, ""))
        .isEqualTo("1.23 +/- 0.046 %");
    assertThat(Amounts.metric("lole", 9.394175, 0.1234, "h/yr")).isEqualTo("9.3942 +/- 0.12 h/yr");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"454321|52|454,000 kWh", "454321|520|454,000 +/- 520 kWh", "2.5|0.004|2.5 kWh"})
  void anErrorBelowTheRoundingIsLeftOut(double value, double error, String shown) {
    assertThat(ShownUnit.of("kWh").brief(value, error)).isEqualTo(shown);
  }

  @Test
  void exactNumbersReadBackTheSame() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertThat(Double.parseDouble(Amounts.exact(value))).isEqualTo(value);
    }
  }

  @Test
  void stepsAreWrittenToSixDecimals() {
    assertThat(
            DoubleStream.of(0, -1e-9, 100, 0.5, -12.0000014, 1e13).mapToObj(CsvTables::sixDecimals))
        .containsExactly("0", "0", "100", "0.5", "-12.000001", "10000000000000");
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      BigDecimal value = BigDecimal.valueOf(random.nextLong() >> (16 + random.nextInt(44)), 6);
      assertThat(CsvTables.sixDecimals(value.doubleValue()))
          .isEqualTo(value.stripTrailingZeros().toPlainString());
    }
  }
}
