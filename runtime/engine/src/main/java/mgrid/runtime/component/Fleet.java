package mgrid.runtime.component;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.component.bus.Port;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;

/**
 * Unlike generators on one bus. In each step the cheapest combination of units that covers the
 * request runs. Every combination is priced in every lane, and flags pick the winner.
 */
public final class Fleet implements Generating {
  /** Eight single generators make 256. */
  public static final int MOST_COMBINATIONS = 512;

  /** Dearer than any combination that covers the request. */
  private static final double RULED_OUT = 1e40;

  /** Costs that differ by this share are equal, and the combination with fewer units stays. */
  private static final double TIE = 1e-9;

  /** Money per kWh, so that even generators that cost nothing do not dump power. */
  private static final double LEAST_PRICE = 1e-9;

  private final List<GeneratorSet> members;
  private final Graph graph;

  /** For each member, how many numbers of units it may run: from none to the most of any design. */
  private final int[] choices;

  private final List<Signal> planned = new ArrayList<>();

  /** Members are taken by name, so that nothing depends on the order they are declared in. */
  public Fleet(List<GeneratorSet> generators) {
    members =
        generators.stream()
            .sorted(Comparator.comparing(each -> each.scope().part().name()))
            .toList();
    graph = members.get(0).scope().graph();
    choices = members.stream().mapToInt(each -> mostUnits(each) + 1).toArray();
  }

  /** How many ways there are to run the units of some generators, in the largest design. */
  public static double combinations(List<GeneratorSet> generators) {
    return generators.stream().mapToDouble(each -> mostUnits(each) + 1).reduce(1, (a, b) -> a * b);
  }

  @Override
  public Port port() {
    return members.get(0).port();
  }

  @Override
  public boolean hasMinimumLoad() {
    return members.stream().anyMatch(GeneratorSet::hasMinimumLoad);
  }

  @Override
  public Signal start(Request request) {
    List<Quote> running = quotesOf(cheapest(request));
    List<Signal> outputs =
        share(
            request.wanted(),
            running.stream().map(Quote::lowest).toList(),
            running.stream().map(Quote::highest).toList());
    for (int i = 0; i < members.size(); i++) {
      planned.add(members.get(i).run(new Commitment(running.get(i).units(), outputs.get(i))));
    }
    Signal output = graph.sum(planned.stream());
    // The shares can add up to a last digit more than was asked for.
    return output.min(request.wanted().max(lowestOutput()));
  }

  @Override
  public Signal undercuts(Signal need, Signal price) {
    return members.stream()
        .map(each -> each.undercuts(need, price))
        .reduce(graph.zero(), Signal::max);
  }

  @Override
  public Signal capability() {
    return graph.sum(members.stream().map(GeneratorSet::capability));
  }

  @Override
  public Signal lowestOutput() {
    return graph.sum(members.stream().map(GeneratorSet::lowestOutput));
  }

  @Override
  public boolean recoversHeat() {
    return members.stream().anyMatch(GeneratorSet::recoversHeat);
  }

  @Override
  public Signal heatAt(Signal output) {
    List<Signal> outputs = shareOfPlanned(output);
    return graph.sum(
        IntStream.range(0, members.size()).mapToObj(i -> members.get(i).heatAt(outputs.get(i))));
  }

  @Override
  public Signal heatPerKw() {
    return members.stream().map(GeneratorSet::heatPerKw).reduce(Signal::max).orElseThrow();
  }

  @Override
  public void give(Signal output) {
    List<Signal> outputs = shareOfPlanned(output);
    for (int i = 0; i < members.size(); i++) {
      members.get(i).give(outputs.get(i));
    }
  }

  @Override
  public void endStep() {
    members.forEach(GeneratorSet::endStep);
  }

  @Override
  public void constrain(Formulation plan) {
    members.forEach(member -> member.constrain(plan));
  }

  /** The number of the cheapest combination. If none covers the request, all units run. */
  private Signal cheapest(Request request) {
    int count = (int) combinations(members);
    Signal utmost = graph.sum(quotesOf(count - 1).stream().map(Quote::highest));
    Signal covered = request.covered().min(utmost).minus(Ledger.NEGLIGIBLE_KW);
    Signal load = request.need().min(utmost);
    Signal least = covered.exceeds(0).plus(stoppedEarly(0)).times(RULED_OUT);
    Signal winner = graph.zero();
    for (int number = 1; number < count; number++) {
      List<Quote> quotes = quotesOf(number);
      Signal tooSmall = covered.exceeds(graph.sum(quotes.stream().map(Quote::highest)));
      Signal cost = cost(quotes, load).plus(tooSmall.plus(stoppedEarly(number)).times(RULED_OUT));
      winner = winner.max(least.exceeds(cost.times(1 + TIE)).times(number));
      least = least.min(cost);
    }
    return winner;
  }

  /**
   * The hourly cost of sharing a load in merit order. By duality it is the highest, over the price
   * of the marginal unit, of the load's worth plus each member's net cost. So nothing is sorted.
   */
  private Signal cost(List<Quote> quotes, Signal load) {
    Signal atMinimumLoad = graph.sum(quotes.stream().map(each -> each.netCost(graph.zero())));
    return quotes.stream()
        .map(Quote::marginalCost)
        .distinct()
        .map(
            price ->
                graph.sum(quotes.stream().map(each -> each.netCost(price))).plus(load.times(price)))
        .reduce(atMinimumLoad, Signal::max)
        .plus(graph.sum(quotes.stream().map(Quote::lowest)).times(LEAST_PRICE));
  }

  /** How many members would stop a unit before its minimum run time, in a combination. */
  private Signal stoppedEarly(int combination) {
    Signal count = graph.zero();
    int rest = combination;
    for (int i = 0; i < choices.length; i++) {
      count = count.plus(members.get(i).mustRun().exceeds(rest % choices[i]));
      rest /= choices[i];
    }
    return count;
  }

  /** The members that run in a combination. Its number has one digit for each member's units. */
  private List<Quote> quotesOf(int combination) {
    List<Quote> quotes = new ArrayList<>();
    int rest = combination;
    for (int i = 0; i < choices.length; i++) {
      int base = choices[i];
      if (rest % base > 0) {
        quotes.add(members.get(i).quote(graph.constant(rest % base)));
      }
      rest /= base;
    }
    return quotes;
  }

  /** Every member's quote, for a combination that differs from lane to lane. */
  private List<Quote> quotesOf(Signal combination) {
    List<Quote> quotes = new ArrayList<>();
    Signal rest = combination;
    for (int i = 0; i < choices.length; i++) {
      double base = choices[i];
      Signal higher = rest.minus(base - 0.5).times(1 / base).ceiling();
      quotes.add(members.get(i).quote(rest.minus(higher.times(base))));
      rest = higher;
    }
    return quotes;
  }

  private List<Signal> shareOfPlanned(Signal output) {
    return share(output, members.stream().map(GeneratorSet::lowestOutput).toList(), planned);
  }

  /** Each runs at its lowest, and the cheapest takes the rest first. Equals take equal shares. */
  private List<Signal> share(Signal output, List<Signal> lowest, List<Signal> highest) {
    Signal rest = output.minus(graph.sum(lowest.stream()));
    List<Signal> rooms =
        IntStream.range(0, members.size())
            .mapToObj(i -> highest.get(i).minus(lowest.get(i)).positivePart())
            .toList();
    List<Signal> outputs = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Signal own = members.get(i).marginalCost();
      Signal ofCheaper = graph.zero();
      Signal ofEquals = graph.zero();
      for (int j = 0; j < members.size(); j++) {
        Signal other = members.get(j).marginalCost();
        Signal cheaper = own == other ? graph.zero() : own.exceeds(other);
        Signal dearer = own == other ? graph.zero() : other.exceeds(own);
        ofCheaper = ofCheaper.plus(rooms.get(j).times(cheaper));
        ofEquals = ofEquals.plus(rooms.get(j).times(cheaper.plus(dearer).complement()));
      }
      Signal loading = rest.minus(ofCheaper).positivePart().min(ofEquals).shareOf(ofEquals);
      outputs.add(lowest.get(i).plus(rooms.get(i).times(loading)));
    }
    return outputs;
  }

  private static int mostUnits(GeneratorSet generator) {
    return Generator.mostUnits(generator.scope().part(), generator.scope().context().model());
  }
}
