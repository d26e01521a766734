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
    HDKR,
    PEREZ
  }

  /** How the modules follow the sun. */
  public enum Tracking {
    NONE,
    ONE_AXIS,
    VERTICAL_AXIS,
    TWO_AXIS
  }

  /** The model of what the glass reflects. */
  public enum Glass {
    NONE,
    ASHRAE,
    PHYSICAL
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
  public static final Property TRACKING =
      Property.of(
              "tracking",
              ValueType.Choice.of("none", "one_axis", "vertical_axis", "two_axis"),
              "How the modules follow the sun. Include the tracker in capital and maintenance.")
          .orWord("none");
  public static final Property TILT =
      Property.of(
              "tilt",
              Quantity.of(Range.between(0, 90), "deg"),
              "The tilt angle. 0 deg is horizontal. With one_axis, it is the tilt of the axis.")
          .orAbsent("the weather file's plane, or else the latitude; 0 deg with one_axis");
  public static final Property AZIMUTH =
      Property.of(
              "azimuth",
              Quantity.of(Range.between(-180, 360), "deg"),
              "The direction it faces: 0 deg is north, 90 deg east, 180 deg south."
                  + " With one_axis, it is the direction of the axis's lower end.")
          .orAbsent("towards the equator");
  public static final Property MAX_ROTATION =
      Property.of(
              "max_rotation",
              Quantity.of(Range.between(0, 90), "deg"),
              "How far a one_axis tracker turns to each side.")
          .or(60);
  public static final Property GROUND_COVER =
      Property.of(
              "ground_cover",
              Quantity.of(Range.POSITIVE_SHARE),
              "The ground coverage ratio of a one_axis tracker: row width over row spacing."
                  + " The rows backtrack so that they never shade each other.")
          .orAbsent("no backtracking, and no shade between rows");
  public static final Property SKY =
      Property.of(
              "sky",
              ValueType.Choice.of("isotropic", "hdkr", "perez"),
              "The sky model for diffuse irradiance on the tilted array.")
          .orWord("hdkr")
          .labelled("Sky model");
  public static final Property GLASS =
      Property.of(
              "glass",
              ValueType.Choice.of("none", "ashrae", "physical"),
              "The incidence angle modifier: the model of the direct light that the glass reflects.")
          .orWord("none")
          .labelled("Reflection model");
  public static final Property DC_AC_RATIO =
      Property.of(
              "dc_ac_ratio",
              Quantity.of(Range.between(0, 10)),
              "The rating divided by the inverter's AC rating. Output above the AC rating is clipped.")
          .orAbsent("no clipping")
          .labelled("DC to AC ratio");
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
          .or(45)
          .labelled("Nominal cell temperature");

  public static final Metric IRRADIATION =
      Metric.of(
              "irradiation",
              "kWh/m2/yr",
              "The plane-of-array irradiation, before the glass."
                  + " It is not known for an array that has a profile.")
          .onlyWhere((array, model) -> !array.settings().has(PROFILE))
          .labelled("Irradiation on the array");

  public static final Kind KIND =
      Equipment.kind(
              "pv",
              "A photovoltaic array.",
              List.of(RATING),
              PROFILE,
              DERATING,
              TRACKING,
              TILT,
              AZIMUTH,
              MAX_ROTATION,
              GROUND_COVER,
              SKY,
              GLASS,
              DC_AC_RATIO,
              TEMPERATURE_COEFFICIENT,
              NOCT,
              Equipment.NOISE,
              Years.DEGRADATION)
          .measuring(IRRADIATION)
          .checking(
              Profiles.profileOrWeather(
                  PROFILE,
                  Site.WEATHER,
                  List.of(
                      TRACKING,
                      TILT,
                      AZIMUTH,
                      MAX_ROTATION,
                      GROUND_COVER,
                      SKY,
                      GLASS,
                      DC_AC_RATIO,
                      TEMPERATURE_COEFFICIENT,
                      NOCT)),
              Pv::anglesSuitTheMount,
              Pv::irradiationIsKnown)
          .having(Trait.ON_A_BUS, Trait.GENERATES, Trait.DERATES_FAIRLY);

  private Pv() {}

  private static void anglesSuitTheMount(Part array, Case model, Consumer<Problem> problems) {
    if (array.settings().has(PROFILE)) {
      return;
    }
    List<Property> unused =
        switch (array.settings().choice(TRACKING, Tracking.class)) {
          case NONE -> List.of(MAX_ROTATION, GROUND_COVER);
          case ONE_AXIS -> List.of();
          case VERTICAL_AXIS -> List.of(AZIMUTH, MAX_ROTATION, GROUND_COVER);
          case TWO_AXIS -> List.of(TILT, AZIMUTH, MAX_ROTATION, GROUND_COVER);
        };
    unused.stream()
        .filter(array.settings()::isWritten)
        .map(
            property ->
                Problem.error(
                        "not-for-this-mount",
                        property.name()
                            + " has no effect with tracking = "
                            + array.settings().word(TRACKING),
                        "remove it, or write tracking = one_axis")
                    .at(array.name(), property.name()))
        .forEach(problems);
  }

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
