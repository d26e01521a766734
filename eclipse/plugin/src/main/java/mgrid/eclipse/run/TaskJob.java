package mgrid.eclipse.run;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import mgrid.api.InvalidModelException;
import mgrid.api.ResumeNotice;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.runtime.study.StudyProgress;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Does a task in the background, and shows what comes of it. */
final class TaskJob extends Job {
  private static final int TICKS = 1000;
  private static final Outcome CANCELLED = Outcome.of("The run was cancelled.");

  private final Task task;
  private @Nullable Thread worker;
  private int ticksDone;

  private TaskJob(Task task) {
    super(task.doing() + " " + task.model().getFileName());
    this.task = task;
    setUser(true);
  }

  /** Two tasks on one model would write the same files, so a second is not started. */
  static boolean start(Task task) {
    boolean free = getJobManager().find(task.model()).length == 0;
    if (free) {
      new TaskJob(task).schedule();
    }
    return free;
  }

  @Override
  public boolean belongsTo(Object family) {
    return task.model().equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    monitor.subTask("Reading the data");
    ResultView.show(task.model(), Outcome.of(task.doing() + "..."));
    Outcome outcome = attempt(monitor);
    WorkspaceFiles.fileOf(task.model())
        .ifPresent(
            file ->
                SafeRunner.run(
                    () -> file.getParent().refreshLocal(IResource.DEPTH_INFINITE, null)));
    ResultView.show(task.model(), outcome);
    monitor.done();
    return outcome.equals(CANCELLED) ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private Outcome attempt(IProgressMonitor monitor) {
    interruptOnCancel(Thread.currentThread());
    try {
      if (monitor.isCanceled()) {
        return CANCELLED;
      }
      List<String> notices = new CopyOnWriteArrayList<>();
      Outcome outcome =
          task.work()
              .apply(new ResumeNotice(notices::add).andThen(progress -> report(progress, monitor)));
      return notices.isEmpty() ? outcome : outcome.after(notices.get(0));
    } catch (CancellationException stopped) {
      return CANCELLED;
    } catch (InvalidModelException | BadInputException refused) {
      return monitor.isCanceled()
          ? CANCELLED
          : Outcome.of("The model cannot be run.\n\n" + refused.getMessage());
    } finally {
      interruptOnCancel(null);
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
}
