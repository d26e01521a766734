package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.Rule;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.problem.Problem;

/** What pv and wind share: output comes from a profile or from the site's weather, never both. */
final class Profiles {
  private Profiles() {}

  static Property profile(String otherwise) {
    return Property.of(
            "profile",
            ValueType.Quantity.of(Range.between(0, 2)).series(),
            "The output in each step, per unit of the rating (kW per kW).")
        .orAbsent(otherwise);
  }

  /**
   * @param source the property of the site that stands in for a profile
   * @param physical the properties that act on the weather, and so not on a profile
   */
  static Rule profileOrWeather(Property profile, Property source, List<Property> physical) {
    return (part, model, problems) -> {
      if (part.settings().has(profile)) {
        physical.stream()
            .filter(part.settings()::isWritten)
            .map(
                property ->
                    Problem.error(
                            "profile-and-weather",
                            property.name() + " has no effect, since profile gives the output",
                            "remove it, or remove profile to use the site's weather")
                        .at(part.name(), property.name()))
            .forEach(problems);
      } else if (!model.single(Site.KIND).settings().has(source)) {
        problems.accept(
            Problem.error(
                    "no-weather",
                    part.name() + " has no profile, and the site has no " + source.name(),
                    "give it a profile, or add site { " + source.name() + " = file(\"...\") }")
                .at(part.name()));
      }
    };
  }
}
