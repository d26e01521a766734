package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Settings;
import mgrid.runtime.weather.Location;

/**
 * What heads a report.
 *
 * @param facts those of the client, the place and the author that the model has
 */
public record TitleBlock(Optional<String> title, Table facts) {

  public static final TitleBlock NONE =
      new TitleBlock(Optional.empty(), new Table("Project", List.of(), List.of(), 2));

  public static TitleBlock of(ChosenValues values) {
    return of(values.model(), values.site().location());
  }

  public static TitleBlock of(Case model, Location location) {
    Settings project = model.single(Project.KIND).settings();
    Optional<String> coordinates = coordinates(location);
    Optional<String> place =
        project
            .text(Project.PLACE)
            .map(name -> name + coordinates.map(each -> " (" + each + ")").orElse(""))
            .or(() -> coordinates);
    List<List<String>> rows = new ArrayList<>();
    project.text(Project.CLIENT).ifPresent(client -> rows.add(List.of("Prepared for", client)));
    place.ifPresent(words -> rows.add(List.of("Place", words)));
    project.text(Project.AUTHOR).ifPresent(author -> rows.add(List.of("Prepared by", author)));
    return new TitleBlock(
        project.text(Project.TITLE),
        new Table(project.text(Project.TITLE).orElse("Project"), List.of(), rows, 2));
  }

  private static Optional<String> coordinates(Location place) {
    return Optional.ofNullable(place.latitude())
        .map(
            latitude ->
                degrees(latitude, "N", "S")
                    + Optional.ofNullable(place.longitude())
                        .map(longitude -> ", " + degrees(longitude, "E", "W"))
                        .orElse(""));
  }

  private static String degrees(double angle, String positive, String negative) {
    return Amounts.number(Math.rint(100 * Math.abs(angle)) / 100)
        + " deg "
        + (angle < 0 ? negative : positive);
  }
}
