package mgrid.runtime.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.runtime.HeatBalance;
import mgrid.runtime.Model;
import mgrid.runtime.RandomSystem;
import mgrid.runtime.Simulated;
import mgrid.runtime.economics.Figure;
import mgrid.runtime.economics.Outcome;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.reliability.Effort;
import mgrid.runtime.result.Trace;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What must hold of any microgrid. */
class RandomSystemsTest {
  private static final double KW = 2e-6;

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyStepBalancesAndKeepsItsLimits(@ForAll long seed) {
    Simulator simulator = new RandomSystem(seed, "").model().simulator();
    double[] design = RandomSystem.design(simulator.model(), new SplittableRandom(seed));
    Trace trace = simulator.trace(design);
    for (int step = 0; step < trace.time().steps(); step++) {
      double in = sum(trace, step, Trace.Role.SUPPLY, Trace.Role.SHED);
      double out =
          sum(
              trace,
              step,
              Trace.Role.DEMAND,
              Trace.Role.INTAKE,
              Trace.Role.LOSS,
              Trace.Role.SPILLED);
      assertThat(in).as("balance of step %d", step).isCloseTo(out, within(KW * 3));
    }
    for (Trace.Channel channel : trace.channels()) {
      double high = channel.role() == Trace.Role.LEVEL ? 1 : 1e4;
      assertThat(Arrays.stream(channel.values()).filter(each -> !(each >= 0 && each <= high)))
          .as(channel.name())
          .isEmpty();
    }
    HeatBalance.check(simulator.model(), design, trace);
    neverBoth(trace, "Mains.import", "Mains.export");
    neverBoth(trace, "Bank.charge", "Bank.discharge");
    simulator
        .model()
        .all(Battery.KIND)
        .forEach(bank -> keepsItsEnergy(bank, simulator, design, trace));
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void batchEqualsItsDesignsRunSinglyOnOneThreadOrTwo(@ForAll long seed) {
    Simulator simulator = new RandomSystem(seed, "").model().simulator();
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> designs =
        Stream.generate(() -> RandomSystem.design(simulator.model(), random))
            .limit(random.nextInt(5, 20))
            .toList();
    Collection<Figure> figures = simulator.metrics().values();
    Figure npc = simulator.figure(Formula.metric("npc"));
    try (Workers one = new Workers(1);
        Workers two = new Workers(2)) {
      Runner runner = simulator.runner(figures, one);
      List<Outcome> batch = runner.run(designs, Effort.FULL);
      List<Outcome> threaded = simulator.runner(figures, two).run(designs, Effort.FULL);
      List<Outcome> lean = simulator.runner(List.of(npc), two).run(designs, Effort.FULL);
      for (int i = 0; i < designs.size(); i++) {
        Outcome single = runner.estimate(designs.get(i), Effort.FULL).mean();
        assertThat(values(figures, batch.get(i))).isEqualTo(values(figures, single));
        assertThat(values(figures, threaded.get(i))).isEqualTo(values(figures, single));
        assertThat(npc.in(lean.get(i))).isEqualTo(npc.in(single)).isFinite();
      }
    }
  }

  @Property(tries = 120, seed = "3", shrinking = ShrinkingMode.OFF)
  void partOfSizeZeroIsAbsent(@ForAll long seed) {
    Model whole = new RandomSystem(seed, "").model();
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Double> design =
        new DesignValues(whole.build()).byName(RandomSystem.design(whole.build(), random));
    List<String> candidates =
        whole.build().parts().stream()
            .map(Part::name)
            .filter(RandomSystem.PARTS::contains)
            .toList();
    String absent = candidates.get(random.nextInt(candidates.size()));
    design.replaceAll((name, size) -> name.startsWith(absent + ".") ? 0 : size);

    Simulated withZero = run(whole, design);
    run(new RandomSystem(seed, absent).model(), design)
        .metrics()
        .forEach(
            (metric, value) -> {
              if (Double.isFinite(value)) {
                assertThat(withZero.get(metric))
                    .as("%s with %s at size 0", metric, absent)
                    .isCloseTo(value, within(1e-8 * Math.max(100, Math.abs(value))));
              }
            });
    assertThat(withZero.get(absent + ".npc")).isZero();
  }

  /** Its level moves by what it is given and gives, less its losses, and stays above its floor. */
  private static void keepsItsEnergy(Part bank, Simulator simulator, double[] design, Trace trace) {
    DesignValues values = new DesignValues(simulator.model());
    ToDoubleFunction<mgrid.catalogue.Property> of = property -> values.of(bank, property, design);
    double capacity = of.applyAsDouble(Battery.CAPACITY) * of.applyAsDouble(Equipment.COUNT);
    double[] level = channel(trace, bank.name() + ".level").orElseThrow();
    double[] charge = channel(trace, bank.name() + ".charge").orElseThrow();
    double[] discharge = channel(trace, bank.name() + ".discharge").orElseThrow();
    for (int step = 1; step < level.length; step++) {
      double stored =
          charge[step] * of.applyAsDouble(Battery.CHARGE_EFFICIENCY)
              - discharge[step] / of.applyAsDouble(Battery.DISCHARGE_EFFICIENCY);
      assertThat((level[step] - level[step - 1]) * capacity)
          .isCloseTo(stored * trace.time().stepHours(), within(1e-9));
      assertThat(level[step])
          .isGreaterThan(1 - of.applyAsDouble(Battery.DEPTH_OF_DISCHARGE) - 1e-12);
    }
  }

  private static void neverBoth(Trace trace, String first, String second) {
    double[] one = channel(trace, first).orElse(new double[0]);
    double[] other = channel(trace, second).orElse(new double[0]);
    for (int step = 0; step < one.length; step++) {
      assertThat(Math.min(one[step], other[step])).as("%s and %s", first, second).isLessThan(KW);
    }
  }

  private static Simulated run(Model model, Map<String, Double> design) {
    return model.run(
        model.build().decisions().stream().mapToDouble(each -> design.get(each.name())).toArray());
  }

  private static Optional<double[]> channel(Trace trace, String name) {
    return trace.channels().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .map(Trace.Channel::values);
  }

  private static double sum(Trace trace, int step, Trace.Role... roles) {
    return trace.channels().stream()
        .filter(each -> List.of(roles).contains(each.role()))
        .mapToDouble(each -> each.values()[step])
        .sum();
  }

  private static double[] values(Collection<Figure> figures, Outcome outcome) {
    return figures.stream().mapToDouble(figure -> figure.in(outcome) + 0.0).toArray();
  }
}
