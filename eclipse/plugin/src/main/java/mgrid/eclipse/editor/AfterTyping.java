package mgrid.eclipse.editor;

import java.util.Objects;
import java.util.function.BiConsumer;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.jspecify.annotations.Nullable;

/**
 * Does some work on the whole text, off the UI thread, when it is opened and when typing pauses.
 */
public class AfterTyping extends MonoReconciler {
  private static final int PAUSE_MILLISECONDS = 200;

  public AfterTyping(BiConsumer<ITextViewer, Source> work) {
    this(new Strategy(work));
  }

  private AfterTyping(Strategy strategy) {
    super(strategy, false);
    setDelay(PAUSE_MILLISECONDS);
  }

  @Override
  public void install(ITextViewer viewer) {
    ((Strategy) getReconcilingStrategy(IDocument.DEFAULT_CONTENT_TYPE)).viewer = viewer;
    super.install(viewer);
  }

  private static final class Strategy
      implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private final BiConsumer<ITextViewer, Source> work;
    private volatile @Nullable ITextViewer viewer;
    private volatile @Nullable IDocument document;

    Strategy(BiConsumer<ITextViewer, Source> work) {
      this.work = work;
    }

    @Override
    public void setDocument(IDocument shown) {
      document = shown;
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {
      // The work is too short to report on.
    }

    @Override
    public void initialReconcile() {
      IDocument shown = document;
      if (viewer != null && shown != null) {
        SafeRunner.run(
            () -> work.accept(Objects.requireNonNull(viewer), WorkspaceFiles.sourceOf(shown)));
      }
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion region) {
      initialReconcile();
    }

    @Override
    public void reconcile(IRegion region) {
      initialReconcile();
    }
  }
}
