package mgrid.runtime.component.resource;

import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.SiteWeather;
import mgrid.runtime.time.TimeGrid;

/** Turns the site's weather into the output of parts that have no profile. */
public final class Resources {
  private Resources() {}

  /** The resource of a pv or wind part. Make it once for a case: it does the costly work. */
  public static Resource of(Part part, Case model, CaseData data) {
    SiteWeather site = new SiteWeather(model.single(Site.KIND), data);
    TimeGrid grid = TimeGrid.of(model);
    if (part.is(Pv.KIND)) {
      return new SolarResource(part, site, grid);
    }
    if (part.is(Wind.KIND)) {
      return new WindResource(part, site, grid, data);
    }
    throw new IllegalArgumentException("a " + part.kind() + " has no resource");
  }
}
