package mgrid.runtime.result;

/**
 * What is spent in one year of the project. Year 0 holds the capital.
 *
 * @param nominal in today's prices, not discounted
 * @param discounted its net present value; the years add up to {@code npc}
 */
public record YearOfCash(int year, Costs nominal, double discounted) {}
