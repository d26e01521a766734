package mgrid.eclipse.run;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Diagnostics;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.RunSettings;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.StudyProgress;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Runs a model's search in the background, writes its result beside it, and shows that. */
final class OptimizeJob extends Job {
  private static final int TICKS = 1000;

  private final Path model;
  private final Path folder;
  private @Nullable Thread worker;
  private int ticksDone;

  private OptimizeJob(Path model) {
    super("Optimizing " + model.getFileName());
    this.model = model;
    this.folder = model.resolveSibling(model.getFileName() + "-out");
    setUser(true);
  }

  /** Two runs of one model would write the same files, so a second is not started. */
  static void start(Path model) {
    if (getJobManager().find(model).length == 0) {
      new OptimizeJob(model).schedule();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return model.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    interruptOnCancel(Thread.currentThread());
    try {
      ResultView.show(model, "Optimizing...", Optional.empty());
      Run run = optimize(monitor);
      interruptOnCancel(null);
      monitor.subTask("Writing the result");
      write(run);
      return Status.OK_STATUS;
    } catch (CancellationException stopped) {
      ResultView.show(model, "The run was cancelled.", Optional.empty());
      return Status.CANCEL_STATUS;
    } catch (InvalidModelException | BadInputException refused) {
      String why =
          monitor.isCanceled()
              ? "The run was cancelled."
              : "The model cannot be run.\n\n" + refused.getMessage();
      ResultView.show(model, why, Optional.empty());
      return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } finally {
      interruptOnCancel(null);
      monitor.done();
    }
  }

  /** A study stops when its thread is interrupted. */
  @Override
  protected synchronized void canceling() {
    if (worker != null) {
      worker.interrupt();
    }
  }

  /** The thread belongs to Eclipse's pool, so it goes back without a pending interrupt. */
  private synchronized void interruptOnCancel(@Nullable Thread thread) {
    worker = thread;
    Thread.interrupted();
  }

  private Run optimize(IProgressMonitor monitor) {
    monitor.subTask("Reading the data");
    RunSettings.requireWritable(folder);
    CompiledModel compiled = Mgrid.load(model);
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
    RunOptions options =
        new RunSettings(Optional.empty(), Optional.empty(), 1)
            .applyTo(RunOptions.defaults(), folder);
    return compiled.optimize(options, progress -> report(progress, monitor));
  }

  private void report(StudyProgress progress, IProgressMonitor monitor) {
    int ticks = Math.max(ticksDone, (int) (progress.fraction() * TICKS));
    monitor.worked(ticks - ticksDone);
    ticksDone = ticks;
    monitor.subTask(
        String.format(
            Locale.ROOT,
            "%,d designs tried, %d of %d cases done",
            progress.evaluations(),
            progress.casesDone(),
            progress.cases()));
  }

  /** The answer is shown even if its files cannot be written. */
  private void write(Run run) {
    String text =
        Stream.concat(Stream.of(run.summary()), run.problems().stream().map(Diagnostics::oneLine))
            .collect(Collectors.joining("\n"));
    try {
      run.writeTo(folder);
      ResultView.show(model, text, Optional.of(folder.resolve(Run.REPORT_FILE)));
    } catch (BadInputException unwritable) {
      ResultView.show(model, unwritable.getMessage() + "\n\n" + text, Optional.empty());
    }
    WorkspaceFiles.fileOf(model)
        .ifPresent(
            file ->
                SafeRunner.run(
                    () -> file.getParent().refreshLocal(IResource.DEPTH_INFINITE, null)));
  }
}
