package mgrid.runtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.runtime.Model;
import mgrid.runtime.SharedData;
import mgrid.runtime.Simulated;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Nine designs for Ouessant, as evaluated by P. Haessig's Microgrids.py. */
class PeerDesignsTest {

  @TestFactory
  Stream<DynamicTest> everyFigureMatches() throws IOException {
    List<JsonNode> designs = new ArrayList<>();
    new ObjectMapper()
        .readTree(SharedData.file("peer/designs.json").toFile())
        .forEach(designs::add);
    assertThat(designs).hasSize(9);
    return designs.stream()
        .map(design -> DynamicTest.dynamicTest(design.get("name").asText(), () -> compare(design)));
  }

  private static void compare(JsonNode design) throws IOException {
    Simulated ours = model(design.get("inputs")).run();
    for (Map.Entry<String, JsonNode> figure : design.get("expected").properties()) {
      double expected = figure.getValue().asDouble();
      assertThat(ours.get(figure.getKey()))
          .as(figure.getKey())
          .isCloseTo(expected, within(expected == 0 ? 1e-6 : 1e-9 * Math.abs(expected)));
    }
  }

  private static Model model(JsonNode inputs) throws IOException {
    JsonNode project = inputs.get("project");
    Model model =
        Model.demanding(column("load/ouessant-2016.csv", 2, 1))
            .edit("project")
            .set(Project.LIFETIME, project.get("lifetime").asDouble())
            .set(Project.DISCOUNT_RATE, project.get("discount_rate").asDouble());
    double[] sun =
        Arrays.stream(column("load/ouessant-2016.csv", 2, 2)).map(w -> w / 1000).toArray();
    plant(model.add(Pv.KIND, "Array").series(Pv.PROFILE, sun), inputs.get("pv"))
        .set(Pv.DERATING, inputs.get("pv").get("derating_factor").asDouble());
    double[] wind = column("peer/ouessant-wind-profile.csv", 1, 0);
    plant(model.add(Wind.KIND, "Turbines").series(Wind.PROFILE, wind), inputs.get("wind"));
    battery(model, inputs.get("battery"));
    generator(model, inputs.get("generator"));
    return model;
  }

  private static Model plant(Model model, JsonNode peer) {
    return prices(model, peer, "money/kW")
        .set(Pv.RATING, peer.get("power_rated").asDouble())
        .set(Equipment.MAINTENANCE, peer.get("om_price").asDouble(), "money/kW/yr")
        .set(Equipment.LIFETIME, peer.get("lifetime").asDouble());
  }

  private static void battery(Model model, JsonNode peer) {
    double capacity = peer.get("energy_rated").asDouble();
    double loss = peer.get("loss_factor").asDouble();
    prices(model.add(Battery.KIND, "Bank"), peer, "money/kWh")
        .set(Battery.CAPACITY, capacity)
        .set(Battery.MAX_CHARGE, capacity * peer.get("charge_rate").asDouble())
        .set(Battery.MAX_DISCHARGE, capacity * peer.get("discharge_rate").asDouble())
        .set(Battery.CHARGE_EFFICIENCY, 1 - loss)
        .set(Battery.DISCHARGE_EFFICIENCY, 1 / (1 + loss))
        .set(Battery.DEPTH_OF_DISCHARGE, 1 - peer.get("SoC_min").asDouble())
        .set(Battery.INITIAL_CHARGE, peer.get("SoC_ini").asDouble())
        .set(Battery.CYCLE_LIFE, peer.get("lifetime_cycles").asDouble())
        .set(Equipment.LIFETIME, peer.get("lifetime_calendar").asDouble())
        .set(Equipment.MAINTENANCE, peer.get("om_price").asDouble(), "money/kWh/yr");
  }

  private static void generator(Model model, JsonNode peer) {
    double rating = peer.get("power_rated").asDouble();
    model.add(Fuel.KIND, "Diesel").set(Fuel.PRICE, peer.get("fuel_price").asDouble());
    prices(model.add(Generator.KIND, "Genset"), peer, "money/kW")
        .set(Generator.RATING, rating)
        .refer(Generator.FUEL, "Diesel")
        .set(Generator.FUEL_SLOPE, peer.get("fuel_slope").asDouble())
        .set(Generator.FUEL_INTERCEPT, peer.get("fuel_intercept").asDouble())
        .set(Generator.MIN_LOAD, peer.get("load_ratio_min").asDouble())
        .set(Generator.RUNNING_COST, rating * peer.get("om_price_hours").asDouble())
        .set(Generator.RUNNING_LIFE, peer.get("lifetime_hours").asDouble());
  }

  private static Model prices(Model model, JsonNode peer, String unit) {
    double price = peer.get("investment_price").asDouble();
    return model
        .set(Equipment.CAPITAL, price, unit)
        .set(Equipment.REPLACEMENT, price * peer.get("replacement_price_ratio").asDouble(), unit)
        .set(Equipment.SALVAGE_BASE, price * peer.get("salvage_price_ratio").asDouble(), unit);
  }

  private static double[] column(String file, int headerLines, int index) throws IOException {
    return Files.readAllLines(SharedData.file(file)).stream()
        .skip(headerLines)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }
}
