package mgrid.eclipse.navigation;

import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Occurrence;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** A search for the uses of a name, and what it found. The element of each match is its span. */
public final class ReferenceSearch extends AbstractTextSearchResult
    implements ISearchQuery, IFileMatchAdapter, IEditorMatchAdapter {
  private final Source source;
  private final int offset;
  private final String name;

  ReferenceSearch(Source source, int offset, String name) {
    this.source = source;
    this.offset = offset;
    this.name = name;
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    Services.language().references(source, offset).stream()
        .map(Occurrence::span)
        .distinct()
        .forEach(use -> addMatch(new Match(use, use.start(), use.end() - use.start())));
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "'"
        + name
        + "' - "
        + getMatchCount()
        + (getMatchCount() == 1 ? " reference" : " references");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  /** The name may no longer be at its offset. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return this;
  }

  @Override
  public @Nullable IFile getFile(Object element) {
    return ((Span) element).source().file().flatMap(WorkspaceFiles::fileOf).orElse(null);
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    IFile file = getFile(match.getElement());
    return file != null && file.equals(ResourceUtil.getFile(editor.getEditorInput()));
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
    return matches(match -> file.equals(getFile(match.getElement())));
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return matches(match -> isShownInEditor(match, editor));
  }

  private Match[] matches(Predicate<Match> wanted) {
    return Stream.of(getElements())
        .flatMap(use -> Stream.of(getMatches(use)))
        .filter(wanted)
        .toArray(Match[]::new);
  }
}
