package mgrid.dsl.diagnostic;

import java.util.List;
import java.util.stream.Stream;

/**
 * What other tools and data sheets call the language's words. They are only ever suggested. Each
 * means the same quantity; a word whose value must be converted is in translations.txt.
 */
final class Synonyms {
  /** A word of the language, then the others for it. */
  private static final List<List<String>> GROUPS =
      """
      pv solar photovoltaic panel panels flat_plate_pv
      wind turbine wind_turbine
      generator diesel genset gen chp
      battery storage bess electricstorage electric_storage
      converter inverter rectifier
      grid utility mains electricutility electric_utility
      load demand consumer electricload electric_load primary_load
      heat_load thermal_load heating_load spaceheatingload domestichotwaterload
      deferrable_load deferrable flexible_load ev vehicle
      boiler existingboiler furnace
      heater thermal_load_controller electric_boiler electricheater heat_pump dump_load
      heat_store thermal_storage hotthermalstorage
      heating_value lhv hhv lower_heating_value higher_heating_value
      start_cost startup_cost
      starts number_of_starts
      heat_spilled excess_thermal_energy
      project financial economics
      dispatch controller
      hydrogen_tank tank hydrogenstorage
      rating capacity size power rated_power peak_power rated_capacity nameplate
      capacity rating size energy nominal_capacity
      power rating rated_power
      capital cost capex price capital_cost investment installed_cost
      replacement replacement_cost
      maintenance opex om o_and_m operation om_cost fixed_om maintenance_cost
      price cost fuel_price fuel_cost
      buy_price price tariff import_price
      sell_price export_price feed_in feed_in_tariff
      lifetime life years duration
      cycle_life cycles cycles_to_failure
      discount_rate interest interest_rate wacc real_discount_rate
      demand load power consumption loads_kw
      count quantity number units
      depth_of_discharge dod
      max_charge max_charge_power
      max_discharge max_discharge_power
      derating derating_factor derate
      tilt slope panel_slope
      azimuth panel_azimuth
      albedo ground_reflectance
      noct nominal_operating_cell_temperature
      profile production_factor_series
      curve power_curve
      head available_head
      latitude lat
      longitude lon
      fuel_slope slope fuel_curve_slope
      fuel_intercept intercept intercept_coefficient fuel_curve_intercept
      efficiency inverter_efficiency
      repair_time mttr mean_time_to_repair
      strategy dispatch_strategy
      set_point setpoint_soc setpoint_state_of_charge
      load_following lf
      cycle_charging cc
      co2 emissions co2_emissions carbon_dioxide
      npc cost lcc tnpc total_npc net_present_cost life_cycle_cost
      lcoe coe cost_of_energy levelized_cost
      initial_capital capex initial_capital_costs
      lpsp unmet_load unmet_load_fraction unmet capacity_shortage capacity_shortage_fraction
      loee unmet_load_kwh unmet_kwh capacity_shortage_kwh unmet_energy unserved_energy eens ens
      spilled excess excess_electricity excess_energy curtailed curtailment
      renewable_fraction ren_frac renewable_share renewable_electricity_fraction
      running_hours operating_hours hours_of_operation
      fuel_used fuel_consumption total_fuel
      output production
      imported grid_purchases energy_purchased
      exported grid_sales energy_sold
      param let var const parameter
      import include use
      require constraint constrain
      sweep sensitivity
      minimize min objective
      maximize max
      """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .toList();

  private Synonyms() {}

  /** The words of the language that a word may stand for, the likeliest first. */
  static Stream<String> of(String word) {
    return GROUPS.stream().filter(group -> group.indexOf(word) > 0).map(group -> group.get(0));
  }
}
