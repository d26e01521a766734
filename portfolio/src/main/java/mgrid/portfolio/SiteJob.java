package mgrid.portfolio;

import java.util.List;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;

/**
 * One row of the table, ready to be run anywhere.
 *
 * @param overrides each sets a value as {@code --set} does, and is named by its column
 * @param problems those of the row itself. An error fails the site.
 */
public record SiteJob(String site, List<ModelText> overrides, List<Problem> problems) {
  List<Problem> errors() {
    return problems.stream().filter(each -> each.severity() == Severity.ERROR).toList();
  }
}
