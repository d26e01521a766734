package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Metric;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.unit.Unit;

/** A photovoltaic array. */
public final class Pv {
  /** How diffuse light is spread over the sky. */
  public enum Sky {
    ISOTROPIC,
    HDKR
  }

  public static final Property RATING =
      Equipment.rating("The nameplate rating (peak power) of one unit.");
  public static final Property PROFILE = Profiles.profile("computed from the site's weather");
  public static final Property DERATING =
      Equipment.efficiency(
              "derating",
              "The derating factor: the share of output left after soiling, wiring"
                  + " and other losses.")
          .or(
              new Default.Depending(
                  PROFILE.name(),
                  new Default.Fixed(Value.of(1, Unit.NONE)),
                  new Default.Fixed(Value.of(0.86, Unit.NONE))));
  public static final Property TILT =
      Property.of(
              "tilt",
              Quantity.of(Range.between(0, 90), "deg"),
              "The tilt angle. 0 deg is horizontal.")
          .orAbsent("the weather file's plane, or else the latitude");
  public static final Property AZIMUTH =
      Property.of(
              "azimuth",
              Quantity.of(Range.between(-180, 360), "deg"),
              "The direction it faces: 0 deg is north, 90 deg east, 180 deg south.")
          .orAbsent("towards the equator");
  public static final Property SKY =
      Property.of(
              "sky",
              ValueType.Choice.of("isotropic", "hdkr"),
              "The sky model for diffuse irradiance on the tilted array.")
          .orWord("hdkr");
  public static final Property TEMPERATURE_COEFFICIENT =
      Property.of(
              "temperature_coefficient",
              Quantity.of(Range.between(-2, 0), "%/degC"),
              "The temperature coefficient of power, such as -0.4 %/degC.")
          .or(0);
  public static final Property NOCT =
      Property.of(
              "noct",
              Quantity.of(Range.between(20, 80), "degC"),
              "The nominal operating cell temperature, at 0.8 kW/m2 and 20 degC ambient.")
          .or(45);

  public static final Metric IRRADIATION =
      Metric.of(
              "irradiation",
              "kWh/m2/yr",
              "The plane-of-array irradiation."
                  + " It is not known for an array that has a profile.")
          .onlyWhere((array, model) -> !array.settings().has(PROFILE));

  public static final Kind KIND =
      Equipment.kind(
              "pv",
              "A photovoltaic array.",
              List.of(RATING),
              PROFILE,
              DERATING,
              TILT,
              AZIMUTH,
              SKY,
              TEMPERATURE_COEFFICIENT,
              NOCT,
              Equipment.NOISE,
              Years.DEGRADATION)
          .measuring(IRRADIATION)
          .checking(
              Profiles.profileOrWeather(
                  PROFILE,
                  Site.WEATHER,
                  List.of(TILT, AZIMUTH, SKY, TEMPERATURE_COEFFICIENT, NOCT)),
              Pv::irradiationIsKnown)
          .having(Trait.ON_A_BUS, Trait.GENERATES, Trait.DERATES_FAIRLY);

  private Pv() {}

  private static void irradiationIsKnown(Part array, Case model, Consumer<Problem> problems) {
    if (!IRRADIATION.existsFor(array, model)
        && model.metricsInUse().contains(IRRADIATION.of(array))) {
      problems.accept(
          Problem.error(
                  "no-irradiation",
                  array.name() + " has a profile, so its irradiation is not known",
                  "use its output in the goal or requirement, or give the site weather")
              .at(array.name(), PROFILE.name()));
    }
  }
}
