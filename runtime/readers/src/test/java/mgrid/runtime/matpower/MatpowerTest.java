package mgrid.runtime.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.PowerFlow;
import mgrid.runtime.network.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatpowerTest {
  private static final String CASE =
      """
      function mpc = two
      mpc.version = '2';
      mpc.baseMVA = 10;
      mpc.bus = [ % kW here
        1 3 0   0 0 0 1 1 0 20 1 1.1 0.9;
        2 1 500 0 0 0 1 1 0 20 1 1.1 0.9
      ];
      mpc.gen = [1, 0, 0, Inf, -Inf, 1.03, 100, 1];
      mpc.branch = [1 2 4 8 0 0 0 0 0 0 1];
      mpc.bus_name = { 'It''s 100% A'; 'B' };
      """;

  private final List<Problem> problems = new ArrayList<>();

  @Test
  void runsTheConversionsAtTheEnd() {
    Network network =
        parse(
            CASE
                + """
        [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
            VA, BASE_KV] = idx_bus;
        [F_BUS T_BUS BR_R BR_X] = idx_brch;
        Vbase = mpc.bus(1, BASE_KV) * 1e3; Sbase = mpc.baseMVA * 1e6;
        mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, BR_R:BR_X) / (Vbase^2 / Sbase);
        %{
        mpc.baseMVA = 1;
        %}
        mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) ./ 1e3;
        pf = 0.8;
        mpc.bus(:, QD) = mpc.bus(:, PD) * sin(acos(pf));
        mpc.bus(end, PD) = mpc.bus(end, PD) * pf;
        end
        """);
    assertThat(network.baseKva()).isEqualTo(10_000);
    assertThat(network.branches().get(0).resistance()).isCloseTo(0.1, within(1e-15));
    assertThat(network.nodes().get(1).demandKw()).isCloseTo(400, within(1e-9));
    assertThat(network.nodes().get(1).demandKvar()).isCloseTo(300, within(1e-9));
    assertThat(network.nodes().get(0).voltage()).isEqualTo(1.03);
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1 -2]|1 -2",
        "[1 - 2]|-1",
        "[1-2 3]|-1 3",
        "-2^2|-4",
        "2^-1|0.5",
        "2^3^2|64",
        "[6/2*3, (1 -2)]|9 -1",
        "[1. .5 1e1]|1 0.5 10",
        "2.*[1 2]|2 4"
      })
  void followsMatlabsArithmetic(String written, String expected) {
    double[] values = Script.run("x.m", "mpc.x = " + written).get("x").entries().toArray();
    assertThat(values)
        .containsExactly(Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "if true|'if' is not evaluated",
        "mpc = scale_load(2, mpc);|scale_load is not a variable",
        "disp(mpc.bus)|disp is not a variable",
        "mpc.bus = mpc.bus';|expected the end of the statement",
        "mpc.bus(3, 3) = 1;|a row that the table does not have",
        "mpc.branch(1, :) = [];|the left side is 1 by 11 and the right 0 by 0",
        "x = mpc.bus * mpc.bus;|matrix algebra",
        "x = 1 + 2i;|found 'i'",
        "return; x = 1;|expected the end of the file"
      })
  void refusesAnyOtherStatementWithItsLine(String statement, String cause) {
    assertThatThrownBy(() -> parse(CASE + statement + "\n"))
        .hasMessageStartingWith("two.m:11: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 1 500|1 1 500|two.m:6: this bus is already on line 5",
            "2 1 500|2 1 NaN|two.m:6: PD is not a number",
            "2 1 500|2 1|two.m:6: this row has 12 numbers",
        "[1 2 4 8|[1 9 4 8|two.m:9: T_BUS is 9",
            "[1 2 4 8|[1 2 0 0|two.m:9: this branch has no impedance",
            "0 0 1]|0 0 0]|two.m: no branch in service joins node 2",
        "100, 1]|100, 0]|two.m: the network has no slack",
            "function mpc|function [baseMVA, bus]|two.m:1: this is version 1",
            "mpc.gen|mpc.gens|two.m sets no numbers for mpc.gen"
      })
  void namesWhatIsWrongWithATable(String good, String bad, String message) {
    assertThatThrownBy(() -> parse(CASE.replace(good, bad))).hasMessageStartingWith(message);
  }

  @Test
  void saysWhatItLeavesOut() {
    assertThat(parse(CASE.replace("2 1 500", "2 4 500") + "mpc.dcline = [1 2 1 10];").nodes())
        .hasSize(1);
    assertThat(problems)
        .extracting(Problem::code)
        .containsExactly("isolated-buses", "unused-table");
  }

  @Test
  void aDamagedFileEndsInASolutionOrAClearError() {
    Random random = new Random(1);
    String marks = "0123456789-+.,;:()[]{}'%\n =e*/^";
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      int at = random.nextInt(CASE.length());
      String damaged =
          CASE.substring(0, at)
              + marks.charAt(random.nextInt(marks.length()))
              + CASE.substring(Math.min(CASE.length(), at + random.nextInt(4)));
      try {
        Topology topology = new Topology(parse(damaged.replace("500", "0.05")));
        assertThat(PowerFlow.solve(topology, PowerFlow.solverFor(topology), false).lossKw())
            .as(damaged)
            .isFinite();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("two.m");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2900);
  }

  private Network parse(String text) {
    return Matpower.parse("two.m", text, problems::add);
  }
}
