package mgrid.cli;

/** How a command ended. Scripts rely on the codes. */
enum ExitStatus {
  DONE(0),
  NOT_MET(1),
  BAD_INPUT(2),
  FAULT(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Of a run over cases or sites. */
  static ExitStatus ofRun(boolean anyFailed, boolean allFeasible) {
    if (anyFailed) {
      return BAD_INPUT;
    }
    return allFeasible ? DONE : NOT_MET;
  }

  int code() {
    return code;
  }
}
