package mgrid.runtime.study;

/**
 * How far a study has come. Listeners are called from any of its threads, but one at a time.
 *
 * @param fraction of the planned work, from 0 to 1
 * @param evaluations of designs, in all cases together
 * @param casesResumed those that an interrupted run had finished
 */
public record StudyProgress(
    int casesDone, int cases, double fraction, long evaluations, int casesResumed) {
  /** Of a study that was not interrupted. */
  public StudyProgress(int casesDone, int cases, double fraction, long evaluations) {
    this(casesDone, cases, fraction, evaluations, 0);
  }
}
