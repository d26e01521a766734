package mgrid.api;

import java.util.function.Consumer;
import mgrid.runtime.study.StudyProgress;

/** Says once that a study goes on from an interrupted run. */
public final class ResumeNotice implements Consumer<StudyProgress> {
  private final Consumer<String> tell;
  private boolean told;

  public ResumeNotice(Consumer<String> tell) {
    this.tell = tell;
  }

  @Override
  public void accept(StudyProgress progress) {
    if (!told && progress.casesResumed() > 0) {
      told = true;
      tell.accept(
          "Resumed an interrupted study: "
              + progress.casesResumed()
              + " of "
              + progress.cases()
              + " cases were already done.");
    }
  }
}
