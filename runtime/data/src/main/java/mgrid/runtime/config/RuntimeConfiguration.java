package mgrid.runtime.config;

import java.util.List;
import mgrid.catalogue.model.Case;

/** All that a run needs. It stands alone: no model or data file is read again. */
public record RuntimeConfiguration(
    String model, String currency, List<InputFile> inputs, List<Case> cases, CaseData data) {}
