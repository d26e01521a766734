package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Costs;
import mgrid.runtime.result.YearOfCash;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cash flows of SAM and REopt, from ordinary models. */
class ReferenceFinanceTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static Path data(String name) {
    return Models.shared("data/business/" + name);
  }

  private static JsonNode json(String name) throws IOException {
    return JSON.readTree(data(name).toFile());
  }

  private CaseResult run(String model) {
    return Models.written(folder, model).optimize().result().cases().get(0);
  }

  /** SAM's rates are in per cent, and some are lists of one. */
  private static double number(JsonNode inputs, String name) {
    JsonNode value = inputs.path(name);
    return value.isArray() ? value.get(0).asDouble() : value.asDouble();
  }

  /** SAM's yearly bill saving is an input. It becomes a load that the plant takes off the grid. */
  private static String samModel(JsonNode sam) {
    ToDoubleFunction<String> share = name -> number(sam, name) / 100;
    double inflation = 1 + share.applyAsDouble("inflation_rate");
    double state = share.applyAsDouble("state_tax_rate");
    double capital = number(sam, "total_installed_cost");
    JsonNode savings = sam.get("annual_energy_value");
    List<Double> kwh =
        IntStream.range(1, savings.size())
            .mapToObj(year -> savings.get(year).asDouble() / Math.pow(inflation, year))
            .toList();
    double firstYear =
        number(sam, "om_capacity") * number(sam, "system_capacity")
            + share.applyAsDouble("insurance_rate") * capital
            + number(sam, "om_fuel_cost")
                * number(sam, "system_heat_rate")
                * number(sam, "annual_fuel_usage")
                / 1000;
    return """
        project { lifetime = %s yr  discount_rate = %s  inflation = %s  tax_rate = %s  salvage = none }
        load Saved { demand = %s kWh / 8760 h  growth = %s }
        grid Mains { rating = 1 MW  buy_price = 1 USD/kWh }
        pv Plant {
          rating = 1 MW  profile = 1  capital = %s USD  maintenance = %s USD/yr
          tax_credit = %s  depreciation = macrs5
        }
        cost PropertyTax { yearly = %s USD/yr  escalation = 0 }
        loan Bank { share = %s  rate = %s  term = %s yr }
        baseline Without { Plant.rating = 0 kW  PropertyTax.yearly = 0 USD/yr }
        """
        .formatted(
            number(sam, "analysis_period"),
            share.applyAsDouble("real_discount_rate"),
            inflation - 1,
            state + share.applyAsDouble("federal_tax_rate") * (1 - state),
            kwh.get(0),
            kwh.stream().map(each -> each / kwh.get(0)).toList(),
            capital,
            firstYear / inflation,
            share.applyAsDouble("itc_fed_percent"),
            share.applyAsDouble("property_tax_rate") * capital,
            share.applyAsDouble("debt_fraction"),
            share.applyAsDouble("loan_rate"),
            number(sam, "loan_term"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pvwatts", "wind-power", "generic-system"})
  void samsCommercialLoans(String system) throws IOException {
    JsonNode inputs = json("finance/sam-" + system + "-commercial/inputs.json");
    JsonNode sam = json("finance/sam-" + system + "-commercial/expected.json");
    CaseResult result = run(samModel(inputs));
    Offset<Double> close = within(1e-6 * number(inputs, "total_installed_cost"));
    assertThat(result.cashFlow()).hasSize(26);
    for (YearOfCash each : result.cashFlow()) {
      ToDoubleFunction<String> expected = name -> sam.get(name).get(each.year()).asDouble();
      YearOfCash.Returns returns = each.returns().orElseThrow();
      assertThat(returns.interest())
          .isCloseTo(expected.applyAsDouble("cf_debt_payment_interest"), close);
      assertThat(returns.net())
          .isCloseTo(expected.applyAsDouble("cf_payback_with_expenses"), close);
      assertThat(returns.equity())
          .isCloseTo(expected.applyAsDouble("cf_after_tax_cash_flow"), close);
    }
    assertThat(result.metrics().get("equity_npv")).isCloseTo(number(sam, "npv"), close);
    if (sam.get("payback").isNull()) {
      assertThat(result.metrics()).doesNotContainKey("payback");
    } else {
      assertThat(result.metrics().get("payback")).isCloseTo(number(sam, "payback"), within(1e-6));
    }
  }

  @Test
  void samsGrowingBills() throws IOException {
    Files.copy(data("tariffs/series.csv"), folder.resolve("series.csv"));
    Files.copy(data("tariffs/urdb/sam-test-commercial.json"), folder.resolve("rate.json"));
    CaseResult result =
        run(
            """
            project { lifetime = 20 yr  discount_rate = 5 %  calendar = 2018 }
            load Shop { demand = file("series.csv", column = "shop_kw", unit = kW)  growth = 2 % }
            pv Array {
              rating = 3 MW  degradation = 0.5 %
              profile = max(file("series.csv", column = "shop_pv_kw", unit = kW), 0 kW) / 1 MW
            }
            tariff Rate { source = file("rate.json")  sell_price = 0.03 USD/kWh  escalation = 3.5 % }
            grid Mains { rating = 10 MW  tariff = Rate }
            baseline Without { Array.rating = 0 kW }
            """);
    List<String> rows = Files.readAllLines(data("ageing/growth-sam.csv"));
    assertThat(rows).hasSize(21);
    for (int year = 1; year <= 20; year++) {
      String[] sam = rows.get(year).split(",");
      assertThat(bill(result.baseline().orElseThrow(), year))
          .isCloseTo(Double.parseDouble(sam[1]), within(0.01));
      assertThat(bill(result, year)).isCloseTo(Double.parseDouble(sam[2]), within(0.01));
    }
  }

  /** SAM does not escalate year 1. */
  private static double bill(CaseResult result, int year) {
    Costs paid = result.cashFlow().get(year).nominal();
    return (paid.purchases() - paid.sales()) / 1.035;
  }

  @Test
  void reoptsRetailRoof() throws IOException {
    JsonNode reopt = json("sizing/retail-pv/expected.json");
    Files.copy(data("sizing/retail-pv/series.csv"), folder.resolve("series.csv"));
    JSON.writeValue(
        folder.resolve("rate.json").toFile(), json("sizing/retail-pv/case.json").get("tariff"));
    // REopt ignores the record's old ratchet field, and its month has 30.4375 days.
    CaseResult result =
        run(
            """
            project {
              lifetime = 20 yr  nominal_discount_rate = 5.64 %  inflation = 2.5 %  tax_rate = 40 %
              salvage = none  calendar = 2017
            }
            load Shop { demand = file("series.csv", column = "load_kw", unit = kW) }
            pv Array {
              rating = 0 kW .. 200 kW
              profile = 0.9585147976299595 * file("series.csv", column = "production_factor")
              capital = 1592 USD/kW  maintenance = 17 USD/kW/yr
              tax_credit = 30 %  depreciation = macrs5  bonus_depreciation = 80 %
            }
            tariff Rate {
              source = file("rate.json")  escalation = 2.6 %
              ratchet = 0  fixed_charge = 30.4375 * 45.08771 USD/month
            }
            grid Mains { rating = 1 MW  tariff = Rate }
            baseline Today { Array.rating = 0 kW }
            maximize npv
            require lpsp <= 0 %
            search auto { population = 32  iterations = 20 }
            """);
    Map<String, Double> metrics = result.metrics();
    assertThat(metrics.get("npc")).isCloseTo(number(reopt, "lcc"), withinPercentage(0.01));
    assertThat(metrics.get("baseline_npc"))
        .isCloseTo(number(reopt, "lcc_bau"), withinPercentage(0.01));
    assertThat(metrics.get("irr")).isCloseTo(number(reopt, "irr"), within(0.005));
    assertThat(metrics.get("payback")).isCloseTo(number(reopt, "payback_years"), within(0.005));
  }
}
