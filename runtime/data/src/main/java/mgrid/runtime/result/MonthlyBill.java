package mgrid.runtime.result;

/**
 * One month's bill of a grid, at today's prices. Credits are negative, so the charges add up to the
 * total, and a grid's months add up to its {@code bill}.
 *
 * @param month 1 for January
 * @param bought kWh, as the utility meters them
 * @param peak the highest purchase, in kW
 * @param demand the charge on that peak, or on its ratchet
 * @param periodDemand the charges on the peaks of time-of-use periods
 * @param minimum what tops the bill up to its minimum
 * @param trueUp what the year's last bill pays for the surplus that is left
 */
public record MonthlyBill(
    String grid,
    int month,
    double bought,
    double sold,
    double peak,
    double energy,
    double demand,
    double periodDemand,
    double fixed,
    double minimum,
    double exportCredit,
    double trueUp,
    double total) {}
