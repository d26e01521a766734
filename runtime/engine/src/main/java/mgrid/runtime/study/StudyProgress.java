package mgrid.runtime.study;

/**
 * How far a study has come. Listeners are called from any of its threads, but one at a time.
 *
 * @param fraction of the planned work, from 0 to 1
 * @param evaluations of designs, in all cases together
 */
public record StudyProgress(int casesDone, int cases, double fraction, long evaluations) {}
