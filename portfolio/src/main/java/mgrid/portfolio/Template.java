package mgrid.portfolio;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.runtime.result.Result;
import mgrid.runtime.study.RunOptions;

/**
 * What all the sites of a portfolio have in common. It holds the texts as they were when the run
 * began, so a model that is edited meanwhile changes no site.
 *
 * @param sources the model, and then its libraries
 * @param overrides those of {@code --set}
 * @param search its threads do not count
 */
public record Template(List<ModelText> sources, List<ModelText> overrides, RunOptions search) {
  /** The data files that a site may read. */
  public List<ModelText.NamedFile> filesOf(SiteJob site) {
    return textsOf(site).flatMap(text -> text.files().stream()).toList();
  }

  Stream<ModelText> textsOf(SiteJob site) {
    return Stream.of(sources, overrides, site.overrides()).flatMap(List::stream);
  }

  /** Differs between two templates wherever a result may. */
  String meaning() {
    return Stream.concat(
            Stream.of(
                    Mgrid.version(),
                    Result.REVISION,
                    search.algorithm(),
                    search.seed(),
                    search.runs())
                .map(Object::toString),
            Stream.concat(sources.stream(), overrides.stream()).map(ModelText::meaning))
        .collect(Collectors.joining("\0"));
  }
}
