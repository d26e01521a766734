package mgrid.runtime.reader.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.Model;
import mgrid.runtime.component.resource.Resource;
import mgrid.runtime.component.resource.Resources;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.LaneSeries;
import mgrid.runtime.time.TimeGrid;

/** One array or turbine under a file's weather. */
public final class WeatherRig {
  private final Folder folder;
  private final Model model = new Model(8760);

  public WeatherRig(Folder folder, String... arguments) {
    this.folder = folder;
    String id = folder.sources().dataset(folder.call(arguments), ValueType.Content.WEATHER);
    model.add(Site.KIND).set(Site.WEATHER, new Value.Dataset(id));
  }

  static WeatherRig under(Path file) {
    return new WeatherRig(new Folder(file.getParent()), "path=" + file.getFileName());
  }

  public static double monthlyMean(double[] hours, int month) {
    return Arrays.stream(hours, Year.firstDay(month) * 24, Year.firstDay(month + 1) * 24)
        .average()
        .orElseThrow();
  }

  /** Its last part is the site. */
  public Model model() {
    return model;
  }

  /** In kWh/m2 a year. */
  public double irradiation(String sky, double tilt, double azimuth) {
    Part pv =
        Part.of(Pv.KIND, "Array")
            .with(Pv.SKY, new Value.Word(sky))
            .with(Pv.TILT, tilt)
            .with(Pv.AZIMUTH, azimuth);
    return Arrays.stream(output(pv)).sum();
  }

  /** Per rating, in each step. */
  public double[] output(Part part) {
    LaneSeries series =
        resource(part).outputPerRating(property -> new double[] {part.settings().number(property)});
    double[] lane = new double[1];
    return IntStream.range(0, TimeGrid.of(model.build()).steps())
        .mapToDouble(
            step -> {
              series.fill(step, lane);
              return lane[0];
            })
        .toArray();
  }

  public Resource resource(Part part) {
    return Resources.of(part, model.build(), folder.sources().data());
  }

  public List<Problem> problems() {
    return folder.sources().check(model.build());
  }
}
