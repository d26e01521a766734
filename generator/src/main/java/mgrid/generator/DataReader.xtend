package mgrid.generator

import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.Optional
import java.util.Set
import mgrid.catalogue.model.Call
import mgrid.catalogue.model.Part
import mgrid.catalogue.problem.BadInputException
import mgrid.dsl.source.ModelLimits
import mgrid.dsl.diagnostic.Code
import mgrid.dsl.diagnostic.Diagnostic
import mgrid.dsl.diagnostic.DiagnosticLog
import mgrid.dsl.diagnostic.Mistake
import mgrid.dsl.source.Span
import mgrid.dsl.value.DataUse
import mgrid.dsl.value.SeriesUnits
import mgrid.runtime.reader.source.DataSources
import mgrid.runtime.reader.source.SharedFiles
import mgrid.runtime.series.ModelCalendar
import mgrid.runtime.series.YearCalendar
import mgrid.runtime.time.TimeGrid

/** Asks the runtime for the data of calls, and places what it objects to at the call. */
package class DataReader implements SeriesUnits {
  static val MOST_REMEMBERED = 16

  val DataSources sources
  val List<Diagnostic> remarks = newArrayList
  val Map<List<?>, double[]> remembered = newHashMap
  val Map<List<?>, Optional<YearCalendar>> dated = newHashMap
  val Map<DataUse, List<Integer>> yearsOfFiles = newHashMap
  val Set<String> registered = newHashSet
  long registeredValues
  Span current

  new(Path folder, SharedFiles shared) {
    sources = new DataSources(folder, shared)[remarks += Diagnostic.of(it, current)]
  }

  def DataSources getSources() {
    sources
  }

  override of(Call call, Span span) {
    at(span)[Optional.of(sources.unit(call))]
  }

  def String dataset(DataUse use) {
    at(use.span)[sources.dataset(use.call, use.content)]
  }

  def List<Integer> wholeYears(DataUse use) {
    yearsOfFiles.computeIfAbsent(use)[at(use.span)[sources.wholeYears(use.call, use.content)]]
  }

  /** Empty too for a file at fault, which is reported when its values are asked for. */
  def Optional<YearCalendar> dates(DataUse use, TimeGrid grid, Part site) {
    val call = use.call
    dated.computeIfAbsent(#[call.function.name, call.arguments, call.folder, grid, site]) [
      try {
        at(use.span)[sources.dates(call, grid, site)]
      } catch (Mistake reportedLater) {
        Optional.empty
      }
    ]
  }

  /** The cases of a study mostly share their series, so the latest are remembered. */
  def double[] values(DataUse use, TimeGrid grid, Part site, ModelCalendar calendar) {
    if (remembered.size > MOST_REMEMBERED) {
      remembered.clear
    }
    val call = use.call
    remembered.computeIfAbsent(#[call.function.name, call.arguments, call.folder, grid, site, calendar]) [
      at(use.span)[sources.values(call, grid, site, calendar)]
    ]
  }

  def String register(double[] values, DataUse use) {
    val id = sources.register(values)
    if (registered.add(id)) {
      registeredValues += values.length
    }
    if (registeredValues > ModelLimits.SERIES_VALUES) {
      val cause = '''the series of all the cases hold more than «ModelLimits.SERIES_VALUES» values'''
      throw new Mistake(Code.TOO_LARGE, use.span, cause, "lengthen time_step, or run fewer cases at once")
    }
    id
  }

  def void checkWeekends(Part tariff, ModelCalendar calendar, Span span) {
    current = span
    sources.checkWeekends(tariff, calendar)
  }

  /** Hands over the warnings and notes that have come up since it was last called. */
  def void reportTo(DiagnosticLog findings) {
    remarks.forEach[findings.add(it)]
    remarks.clear
  }

  def private <T> T at(Span span, ()=>T step) {
    current = span
    try {
      step.apply
    } catch (BadInputException bad) {
      throw new Mistake(Diagnostic.of(bad.problem, span))
    }
  }
}
