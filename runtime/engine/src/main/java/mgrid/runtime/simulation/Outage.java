package mgrid.runtime.simulation;

import mgrid.runtime.kernel.Lane;

/**
 * How one outage went for the load that its islanding measures.
 *
 * @param weight how many starts it stands for
 * @param survivedSteps those before the first with unmet load
 * @param loee in kWh
 * @param lole in h
 * @param demanded in kWh
 */
record Outage(
    Lane lane, double weight, int survivedSteps, double loee, double lole, double demanded) {
  boolean survived() {
    return lole == 0;
  }

  double lpsp() {
    return demanded > 0 ? loee / demanded : 0;
  }
}
