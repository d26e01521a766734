package mgrid.runtime.config;

import java.util.List;
import mgrid.catalogue.model.Case;

/** All that a run needs. It stands alone: no model or data file is read again. */
public record RuntimeConfiguration(
    String model,
    String currency,
    List<InputFile> inputs,
    List<Case> cases,
    CaseData data,
    Notation notation) {

  /** A configuration whose values are shown as they are stored. */
  public RuntimeConfiguration(
      String model, String currency, List<InputFile> inputs, List<Case> cases, CaseData data) {
    this(model, currency, inputs, cases, data, Notation.NONE);
  }
}
