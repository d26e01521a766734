package mgrid.runtime.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The constants that MATPOWER's {@code idx_} functions give, in the order they give them. */
final class Columns {
  /** A constant, and its column from 1. The four bus types come first in {@code idx_bus}. */
  record Constant(String name, int value) {}

  static final Map<String, List<Constant>> BY_FUNCTION =
      Map.of(
          "idx_bus",
              runs(
                  "1 PQ PV REF NONE",
                  "1 BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
                  "14 LAM_P LAM_Q MU_VMAX MU_VMIN"),
          "idx_brch",
              runs(
                  "1 F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS",
                  "14 PF QF PT QT MU_SF MU_ST",
                  "12 ANGMIN ANGMAX",
                  "20 MU_ANGMIN MU_ANGMAX"),
          "idx_gen",
              runs(
                  "1 GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN",
                  "22 MU_PMAX MU_PMIN MU_QMAX MU_QMIN",
                  "11 PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"),
          "idx_cost", runs("1 PW_LINEAR POLYNOMIAL", "1 MODEL STARTUP SHUTDOWN NCOST COST"));

  static final Map<String, Integer> ALL =
      BY_FUNCTION.values().stream()
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableMap(Constant::name, Constant::value));

  private Columns() {}

  /** Each run is a number, then the names that count up from it. */
  private static List<Constant> runs(String... runs) {
    List<Constant> constants = new ArrayList<>();
    for (String run : runs) {
      String[] words = run.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        constants.add(new Constant(words[i], Integer.parseInt(words[0]) + i - 1));
      }
    }
    return List.copyOf(constants);
  }
}
