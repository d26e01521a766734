package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** REopt's payback of an engine with heat recovery, from an ordinary model. */
class ReoptChpTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Gas is priced by energy, so any heating value gives the same result. */
  private static final String MODEL =
      """
      param mmbtu = 293.07107 kWh
      param gas_energy = 10 kWh/m3
      project {
        lifetime = 25 yr  discount_rate = 5 %  inflation = 2.5 %  tax_rate = 26 %  salvage = none
      }
      load Site { demand = monthly(LOADS kW) }
      heat_load Heating { demand = 80 % * (6795 + 36205) * mmbtu / 8760 h }
      grid Mains {
        rating = 5 MW  buy_price = 0.0788 USD/kWh  demand_charge = 21.487 USD/kW  escalation = 1.7 %
      }
      fuel Gas {
        price = 10.55 USD / mmbtu * gas_energy  heating_value = gas_energy  escalation = 1.5 %
      }
      boiler Existing { rating = 5 MW  fuel = Gas  efficiency = 80 %  capital = 0 USD }
      generator Chp {
        rating = 1104 kW  min_load = 25 %  allowed = file("stops.csv", column = "allowed")
        fuel = Gas  fuel_slope = 1 / (38.5 % * gas_energy)  heat_recovery = 40.15 % / (1 - 38.5 %)
        capital = 2800 USD/kW * 1000 kW + 2300 USD/kW * 104 kW  energy_cost = 0.016 USD/kWh
        tax_credit = 30 %  depreciation = macrs5  bonus_depreciation = 80 %
      }
      dispatch { order = [Chp] }
      baseline Today { Chp.rating = 0 kW }
      """;

  @TempDir Path folder;

  private static JsonNode json(String name) throws IOException {
    return JSON.readTree(Models.shared("data/business/sizing/chp-payback/" + name).toFile());
  }

  /** REopt's weeks begin on Monday, and the first of a month may be a part of one. */
  private static List<String> allowed(JsonNode defaults) {
    List<String> hours = new ArrayList<>(Collections.nCopies(8760, "1"));
    for (JsonNode stop : defaults.get("unavailable")) {
      LocalDate day =
          LocalDate.of(defaults.get("year").asInt(), stop.get("month").asInt(), 1)
              .with(DayOfWeek.MONDAY)
              .plusWeeks(stop.get("start_week_of_month").asLong() - 1)
              .plusDays(stop.get("start_day_of_week").asLong() - 1);
      int first = 24 * (day.getDayOfYear() - 1) + stop.get("start_hour").asInt() - 1;
      Collections.fill(hours.subList(first, first + stop.get("duration_hours").asInt()), "0");
    }
    hours.add(0, "allowed");
    return hours;
  }

  @Test
  void theEnginePaysBackWhenReoptSaysItDoes() throws IOException {
    JsonNode expected = json("expected.json");
    JsonNode totals = json("inputs.json").get("ElectricLoad").get("monthly_totals_kwh");
    List<Double> loads =
        IntStream.range(0, 12)
            .mapToObj(
                month -> totals.get(month).asDouble() / (24 * Month.of(month + 1).length(false)))
            .toList();
    Files.write(folder.resolve("stops.csv"), allowed(expected.get("defaults")));
    Map<String, Double> metrics =
        Models.written(folder, MODEL.replace("LOADS", loads.toString()))
            .optimize()
            .result()
            .cases()
            .get(0)
            .metrics();
    assertThat(metrics.get("initial_capital")).isCloseTo(3_039_200, within(0.5));
    assertThat(metrics.get("Chp.output")).isCloseTo(9_194_112, within(0.5));
    assertThat(metrics.get("Chp.recovered_heat") - metrics.get("heat_spilled"))
        .isCloseTo(9_584_468, within(0.5));
    assertThat(metrics.get("Chp.starts")).isCloseTo(9, within(1e-9));
    assertThat(metrics.get("payback"))
        .isCloseTo(
            expected.get("payback_years").asDouble(), within(expected.get("tolerance").asDouble()));
  }
}
