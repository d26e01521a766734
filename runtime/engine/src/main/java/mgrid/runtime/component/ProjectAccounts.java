package mgrid.runtime.component;

import java.util.Optional;
import mgrid.catalogue.kind.Loan;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ProjectCost;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.economics.Account;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.result.CostLine;

/** The money that belongs to the project as a whole: its other costs, its CO2 and its loans. */
public final class ProjectAccounts {
  private ProjectAccounts() {}

  /** Called once every part has entered its emissions. */
  public static void enter(CaseScope context) {
    Case model = context.model();
    model.all(ProjectCost.KIND).forEach(cost -> enterCost(context.scope(cost)));
    for (Part loan : model.all(Loan.KIND)) {
      context
          .ledger()
          .business()
          .borrow(
              context.scope(loan).figure(Loan.SHARE),
              loan.settings().number(Loan.RATE),
              (int) loan.settings().number(Loan.TERM));
    }
    PartScope project = context.scope(model.single(Project.KIND));
    if (co2Price(project) > 0) {
      project.pay(
          CostLine.CO2, context.ledger().metric(Metrics.CO2.name()).times(co2Price(project)));
    }
  }

  /** Of these, only the price of CO2 depends on the dispatch. */
  static void constrain(CaseScope context, Formulation plan) {
    PartScope project = context.scope(context.model().single(Project.KIND));
    plan.pay(
        CostLine.CO2,
        plan.metrics().total(Metrics.CO2.name()).times(co2Price(project)),
        project.escalation());
  }

  /** Per kg. */
  private static double co2Price(PartScope project) {
    Value.Quantity price = project.part().settings().quantity(Money.CO2_PRICE);
    return price.formula().constant().orElseThrow() * price.unit().factor();
  }

  private static void enterCost(PartScope cost) {
    Account account = cost.account();
    account.buy(
        new Account.Purchase(
            cost.figure(ProjectCost.CAPITAL),
            Figure.ZERO,
            Optional.empty(),
            Figure.ZERO,
            Figure.constant(cost.finance().years())));
    cost.pay(CostLine.MAINTENANCE, cost.figure(ProjectCost.YEARLY));
    if (cost.has(ProjectCost.ONCE)) {
      account.payOnce(
          CostLine.REPLACEMENT,
          cost.figure(ProjectCost.ONCE),
          cost.escalation(),
          (int) cost.part().settings().number(ProjectCost.IN_YEAR));
    }
  }
}
