package mgrid.eclipse.problems;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Workspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Keeps the markers of every model in the workspace up to date, whether it is open or not. It is a
 * job and not a builder, so it needs no project nature and holds no lock while it reads data.
 */
public final class ModelChecker extends Job implements IResourceChangeListener {
  public static final ModelChecker SHARED = new ModelChecker();

  private final Workspace files = new WorkspaceFiles();
  private final Set<IFile> edited = ConcurrentHashMap.newKeySet();
  private final Set<IFile> saved = ConcurrentHashMap.newKeySet();
  private final Set<IFile> dataRead = ConcurrentHashMap.newKeySet();
  private boolean started;

  private ModelChecker() {
    super("Checking microgrid models");

    setSystem(true);
    setPriority(SHORT);
  }

  /** Checks every model, and from then on each that changes. */
  public synchronized void start() {
    if (!started) {
      started = true;
      ResourcesPlugin.getWorkspace()
          .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
      saved.addAll(WorkspaceFiles.models());
      schedule();
    }
  }

  public synchronized void stop() {
    if (started) {
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
      started = false;
    }
    cancel();
  }

  /** For a file whose text in an editor has changed, or has been dropped unsaved. */
  void textChanged(IFile file) {
    start();
    edited.add(file);
    schedule();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                boolean changed =
                    delta.getKind() != IResourceDelta.CHANGED
                        || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (changed && delta.getResource() instanceof IFile file) {
                  saved.add(file);
                }
                return !delta.getResource().isDerived();
              });
    } catch (CoreException e) {
      Services.log(e);
    }
    if (!saved.isEmpty()) {
      schedule();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Map<IFile, Source> models = new HashMap<>();
    Set<IFile> savedNow = drain(saved);
    Set<IFile> editedNow = drain(edited);
    for (IFile file :
        Stream.concat(WorkspaceFiles.models().stream(), editedNow.stream()).toList()) {
      try {
        WorkspaceFiles.pathOf(file).map(files::read).ifPresent(source -> models.put(file, source));
      } catch (BadInputException unreadable) {
        Markers.replace(
            file, List.of(Diagnostic.of(unreadable.problem(), Source.ofText("", "").span(0, 0))));
      }
    }
    Set<IFile> withNewData = affectedBy(savedNow, models);
    Set<IFile> stale = affectedBy(editedNow, models);
    stale.addAll(withNewData);
    stale.addAll(drain(dataRead));
    models.forEach(
        (file, source) -> {
          if (stale.contains(file) && !monitor.isCanceled()) {
            SafeRunner.run(() -> Markers.replace(file, Services.language().problems(source)));
          }
          if (withNewData.contains(file) && !monitor.isCanceled()) {
            checkData(file, source);
          }
        });
    return Status.OK_STATUS;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is logged by the last stage.
  private void checkData(IFile file, Source source) {
    Services.language()
        .checkData(source)
        .whenComplete(
            (done, fault) -> {
              if (fault != null) {
                Services.log(fault);
              }
              dataRead.add(file);
              schedule();
            });
  }

  /** The changed models, and each that names a changed file, directly or through its imports. */
  private static Set<IFile> affectedBy(Set<IFile> changed, Map<IFile, Source> models) {
    Set<IFile> affected = new HashSet<>(changed);
    Deque<IFile> unseen = new ArrayDeque<>(changed);
    while (!unseen.isEmpty()) {
      String name = unseen.pop().getName() + '"';
      models.forEach(
          (file, source) -> {
            if (source.text().contains(name) && affected.add(file)) {
              unseen.add(file);
            }
          });
    }
    return affected;
  }

  private static Set<IFile> drain(Set<IFile> queue) {
    Set<IFile> taken = Set.copyOf(List.copyOf(queue));
    queue.removeAll(taken);
    return taken;
  }
}
