package mgrid.eclipse.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import mgrid.api.StoredDesigns;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Editors;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.view.WrittenDecision;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.jspecify.annotations.Nullable;

/** Shows the chosen value at the end of each line that leaves one to the search. */
public final class ChosenValueMinings extends AbstractCodeMiningProvider {
  private final StoredDesigns designs = new StoredDesigns();
  private final IResourceChangeListener filesChanged = event -> refresh();
  private final IJobChangeListener taskDone =
      IJobChangeListener.onDone(
          event -> {
            if (event.getJob() instanceof TaskJob) {
              refresh();
            }
          });
  private volatile @Nullable ITextViewer shown;

  /**
   * The workspace tells of a lock file that git brings, and the job of a run outside the workspace.
   */
  public ChosenValueMinings() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(filesChanged, IResourceChangeEvent.POST_CHANGE);
    Job.getJobManager().addJobChangeListener(taskDone);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(filesChanged);
    Job.getJobManager().removeJobChangeListener(taskDone);
    super.dispose();
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    if (document == null || !WorkspaceFiles.isModel(document)) {
      return CompletableFuture.completedFuture(List.of());
    }
    shown = viewer;
    Source source = WorkspaceFiles.sourceOf(document);
    return CompletableFuture.supplyAsync(() -> miningsOf(source));
  }

  private List<ICodeMining> miningsOf(Source source) {
    Map<Integer, List<WrittenDecision>> byLine =
        Services.language().decisions(source).stream()
            .collect(Collectors.groupingBy(each -> source.lineOf(each.statement().end())));
    List<ICodeMining> minings = new ArrayList<>();
    byLine.forEach(
        (line, decisions) -> {
          String label =
              decisions.stream()
                  .flatMap(
                      each ->
                          valueOf(each, source)
                              .map(value -> (decisions.size() > 1 ? each.name() + " " : "") + value)
                              .stream())
                  .collect(Collectors.joining("; "));
          if (!label.isEmpty()) {
            minings.add(atEndOf(source, line, "  \u2192 " + label));
          }
        });
    return minings;
  }

  private Optional<String> valueOf(WrittenDecision decision, Source source) {
    return source
        .file()
        .flatMap(
            model -> designs.describe(model, source.text(), decision.caseName(), decision.name()));
  }

  private ICodeMining atEndOf(Source source, int line, String label) {
    int end = source.startOfLine(line) + source.line(line).length();
    LineContentCodeMining mining =
        new LineContentCodeMining(new Position(end, source.startOfLine(line + 1) - end), this) {};
    mining.setLabel(label);
    return mining;
  }

  private void refresh() {
    ITextViewer viewer = shown;
    if (viewer instanceof ISourceViewerExtension5 minings) {
      Editors.later(viewer.getTextWidget(), minings::updateCodeMinings);
    }
  }
}
