package mgrid.runtime.search;

/** A position that was evaluated. Many positions may stand for one design. */
record Point(double[] position, Candidate candidate) {
  Score score() {
    return candidate.score();
  }
}
