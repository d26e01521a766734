package mgrid.runtime.billing;

import mgrid.runtime.economics.Escalation;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
import mgrid.runtime.linear.Sum;
import mgrid.runtime.result.CostLine;

/**
 * What a connection buys and sells in a linear programme, in kW.
 *
 * @param connections how many pay the fixed and the minimum charge
 */
public record LinearExchange(
    Formulation plan, Linear imports, Linear exports, Signal connections, Escalation escalation) {
  /** Pays the bill of the whole horizon. */
  void pay(Sum charges, Sum credits) {
    double perYear = plan.time().horizonsPerYear();
    plan.pay(CostLine.PURCHASES, charges.times(perYear), escalation);
    plan.pay(CostLine.SALES, credits.times(perYear), escalation);
  }

  /** A rate per hour, added up over some steps. */
  Sum integral(Linear rate, int[] steps) {
    return rate.over(steps).times(plan.time().stepHours());
  }
}
