package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Trait;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;

/** Wind turbines. */
public final class Wind {
  /** The curves that are given by three speeds. */
  public enum Curve {
    LINEAR,
    CUBIC
  }

  /** The density that power curves are stated for, in kg/m3. */
  public static final double STANDARD_DENSITY = 1.225;

  public static final Property RATING = Equipment.rating("The rated power of one turbine.");
  public static final Property PROFILE = Profiles.profile("computed from the site's wind");
  public static final Property CURVE =
      Property.of(
              "curve",
              ValueType.Either.of(
                  ValueType.Choice.of("linear", "cubic"),
                  new ValueType.Dataset(ValueType.Content.POWER_CURVE)),
              "The power curve: linear, cubic, or a file of one turbine's power"
                  + " against wind speed.")
          .orAbsent("required unless there is a profile")
          .labelled("Power curve");
  public static final Property CUT_IN =
      speed("cut_in", "The cut-in wind speed, at which output begins.")
          .orAbsent("where a file's curve begins")
          .labelled("Cut-in speed");
  public static final Property RATED_SPEED =
      speed("rated_speed", "The rated wind speed, at which output reaches the rating.")
          .orAbsent("needed by a linear or cubic curve");
  public static final Property CUT_OUT =
      speed("cut_out", "The cut-out wind speed, above which the turbine stops.")
          .orAbsent("where a file's curve ends")
          .labelled("Cut-out speed");
  public static final Property HUB_HEIGHT =
      Property.of("hub_height", Quantity.of(Range.between(1, 500), "m"), "The height of the hub.")
          .orAbsent("the highest level of the wind data");
  public static final Property SHEAR =
      Property.of(
              "shear",
              Quantity.of(Range.SHARE),
              "The wind shear exponent of the power law, which scales wind speed to"
                  + " hub height.")
          .or(1.0 / 7)
          .labelled("Wind shear");
  public static final Property AIR_DENSITY =
      Property.of(
              "air_density",
              ValueType.Either.of(
                  ValueType.Choice.of("weather"),
                  Quantity.of(Range.between(0.4, 1.8), "kg/m3").fixed()),
              "The air density. With weather, it is computed from the site's"
                  + " pressure and temperature.")
          .or(STANDARD_DENSITY);
  public static final Property LOSSES =
      Property.of(
              "losses",
              Quantity.of(Range.SHARE),
              "The share of output lost to wakes, icing, wiring and the like. It also applies to a profile.")
          .or(0);

  public static final Kind KIND =
      Equipment.kind(
              "wind",
              "Wind turbines.",
              List.of(RATING),
              PROFILE,
              CURVE,
              CUT_IN,
              RATED_SPEED,
              CUT_OUT,
              HUB_HEIGHT,
              SHEAR,
              AIR_DENSITY,
              LOSSES,
              Equipment.NOISE,
              Years.DEGRADATION)
          .checking(
              Profiles.profileOrWeather(
                  PROFILE,
                  Site.WIND,
                  List.of(CURVE, CUT_IN, RATED_SPEED, CUT_OUT, HUB_HEIGHT, SHEAR, AIR_DENSITY)),
              Wind::curveIsWhole,
              Wind::speedsRise)
          .having(Trait.ON_A_BUS, Trait.GENERATES, Trait.DERATES_FAIRLY);

  private Wind() {}

  private static Property speed(String name, String meaning) {
    return Property.of(name, Quantity.of(Range.between(0, 100), "m/s"), meaning);
  }

  private static void curveIsWhole(Part wind, Case model, Consumer<Problem> problems) {
    Settings settings = wind.settings();
    if (settings.has(PROFILE)) {
      return;
    }
    if (!settings.has(CURVE)) {
      problems.accept(
          Problem.error(
                  "missing-property",
                  wind.name() + " has neither a curve nor a profile",
                  "add curve = linear, curve = cubic or curve = file(\"...\")")
              .at(wind.name()));
    } else if (settings.find(CURVE, Value.Word.class).isPresent()) {
      Stream.of(CUT_IN, RATED_SPEED, CUT_OUT)
          .filter(speed -> !settings.has(speed))
          .map(
              speed ->
                  Problem.error(
                          "missing-property",
                          "a " + settings.word(CURVE) + " curve needs " + speed.name(),
                          "add it, in m/s")
                      .at(wind.name(), CURVE.name()))
          .forEach(problems);
    } else {
      tableSetsOutput(wind, problems);
    }
  }

  private static void tableSetsOutput(Part wind, Consumer<Problem> problems) {
    if (wind.settings().has(RATED_SPEED)) {
      problems.accept(
          Problem.error(
                  "tabulated-curve", "rated_speed has no effect on a file's curve", "remove it")
              .at(wind.name(), RATED_SPEED.name()));
    }
    if (wind.settings().constant(RATING).isEmpty()) {
      problems.accept(
          Problem.error(
                  "tabulated-curve",
                  "the curve file sets one turbine's output, so rating cannot be a decision",
                  "write the turbine's nameplate rating, and make count the decision")
              .at(wind.name(), RATING.name()));
    }
  }

  private static void speedsRise(Part wind, Case model, Consumer<Problem> problems) {
    List<Property> fixed =
        Stream.of(CUT_IN, RATED_SPEED, CUT_OUT)
            .filter(speed -> wind.settings().constant(speed).isPresent())
            .toList();
    for (int i = 1; i < fixed.size(); i++) {
      Property lower = fixed.get(i - 1);
      Property upper = fixed.get(i);
      if (wind.settings().number(lower) >= wind.settings().number(upper)) {
        problems.accept(
            Problem.error(
                    "speeds-out-of-order",
                    upper.name() + " is not above " + lower.name(),
                    "write them so that cut_in < rated_speed < cut_out")
                .at(wind.name(), upper.name()));
      }
    }
  }
}
