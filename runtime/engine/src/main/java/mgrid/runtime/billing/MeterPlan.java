package mgrid.runtime.billing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Coverage;
import mgrid.runtime.tariff.Tariff;
import mgrid.runtime.time.TimeGrid;

/**
 * Where a meter enters each step. The steps that lie in the same demand windows share one register
 * for their peak, so a step costs the same however many demand charges are stacked on it.
 */
final class MeterPlan {
  static final int NO_PEAK = -1;

  private final Tariff tariff;
  private final int stepsPerYear;
  private final byte[] monthOfStep;
  private final int[] peakOfStep;
  private final int peakRegisters;

  /**
   * By month, then by window, with the whole month last: the registers that it is the highest of.
   */
  private final int[][][] registers;

  private final Coverage firstYear;
  private final Coverage lastYear;

  private record Register(int month, BitSet windows) {}

  MeterPlan(Tariff tariff) {
    this.tariff = tariff;
    TimeGrid time = tariff.time();
    int windows = tariff.windows().size();
    boolean needsMonthlyPeak = tariff.needsMonthlyPeak();
    stepsPerYear = Year.DAYS * time.stepsPerDay();
    monthOfStep = new byte[time.steps()];
    peakOfStep = new int[time.steps()];
    Map<Register, Integer> places = new LinkedHashMap<>();
    for (int step = 0; step < time.steps(); step++) {
      BitSet within = new BitSet();
      for (int window = 0; window < windows; window++) {
        within.set(window, tariff.steps().isInWindow(step, window));
      }
      within.set(windows, needsMonthlyPeak);
      monthOfStep[step] = (byte) time.month(step);
      peakOfStep[step] =
          within.isEmpty()
              ? NO_PEAK
              : places.computeIfAbsent(
                  new Register(monthOfStep[step], within), first -> places.size());
    }
    peakRegisters = places.size();
    registers = new int[Year.MONTHS][windows + 1][];
    for (int month = 0; month < Year.MONTHS; month++) {
      int same = month;
      Arrays.setAll(
          registers[month],
          window ->
              places.entrySet().stream()
                  .filter(
                      each -> each.getKey().month() == same && each.getKey().windows().get(window))
                  .mapToInt(Map.Entry::getValue)
                  .toArray());
    }
    firstYear = new Coverage(time, 0, Math.min(time.steps(), stepsPerYear));
    lastYear = new Coverage(time, (time.steps() - 1) / stepsPerYear * stepsPerYear, time.steps());
  }

  Tariff tariff() {
    return tariff;
  }

  int month(int step) {
    return monthOfStep[step];
  }

  int peakRegisters() {
    return peakRegisters;
  }

  int peakRegister(int step) {
    return peakOfStep[step];
  }

  int[] registersOf(int month) {
    return registersOf(month, tariff.windows().size());
  }

  int[] registersOf(int month, int window) {
    return registers[month][window];
  }

  /** Each 365 days of the horizon are billed as one calendar year, whatever day they start on. */
  boolean endsYear(int step) {
    return step == monthOfStep.length - 1 || (step + 1) % stepsPerYear == 0;
  }

  /** Of the year that ends with this step. */
  Coverage coverage(int step) {
    return step == monthOfStep.length - 1 ? lastYear : firstYear;
  }
}
