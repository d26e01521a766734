package mgrid.runtime.linear;

import java.util.Arrays;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.runtime.kernel.ProjectYear;

/**
 * A year of the project that has a programme of its own.
 *
 * @param shares for each year of the project from 1, how much of it this one stands for
 */
public record PlannedYear(ProjectYear year, double[] shares) {
  /** A year that stands for itself, or for all where the years do not differ. */
  public static PlannedYear of(ProjectYear year, Case model) {
    boolean differ = Years.differ(model);
    double[] shares = new double[Project.years(model)];
    Arrays.setAll(shares, index -> !differ || index + 1 == year.number() ? 1 : 0);
    return new PlannedYear(year, shares);
  }

  public PlannedYear weighted(double weight) {
    return new PlannedYear(year, Arrays.stream(shares).map(share -> share * weight).toArray());
  }
}
