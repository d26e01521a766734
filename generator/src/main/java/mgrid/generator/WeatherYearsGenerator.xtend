package mgrid.generator

import java.util.List
import mgrid.catalogue.ValueType.Content
import mgrid.catalogue.function.FileFunction
import mgrid.catalogue.model.Case
import mgrid.catalogue.problem.Problem
import mgrid.dsl.diagnostic.Diagnostic
import mgrid.dsl.diagnostic.DiagnosticLog
import mgrid.dsl.diagnostic.Mistake
import mgrid.dsl.study.Draft
import mgrid.dsl.value.DataUse

/** Generates a case once for each year of the files that it reads with {@code year = all}. */
package class WeatherYearsGenerator {
  static val CODE = "years-differ"

  val DataReader data
  val DiagnosticLog findings

  new(DataReader data, DiagnosticLog findings) {
    this.data = data
    this.findings = findings
  }

  def Case generate(Draft draft) {
    // The other readers refuse a year.
    val files = draft.uses.filter [
      FileFunction.readsEveryYear(call) && (content == Content.SERIES || content == Content.WEATHER)
    ].toList
    if (files.empty) {
      return new CaseGenerator(draft, data, findings).generate
    }
    val errors = findings.errorCount
    val years = <Case.WeatherYear>newArrayList
    for (year : files.commonYears) {
      years += new Case.WeatherYear(year, new CaseGenerator(draft.inYear(year), data, findings).generate.parts)
      if (findings.errorCount > errors) {
        throw Mistake.consequence
      }
    }
    draft.model.with(years.head.parts, List.copyOf(years))
  }

  def private List<Integer> commonYears(List<DataUse> files) {
    val common = data.wholeYears(files.head).filter[year|files.forall[data.wholeYears(it).contains(year)]].toList
    for (file : files) {
      val own = data.wholeYears(file)
      val has = '''«file.call.arguments.text(FileFunction.PATH).get» has «own.span»'''
      if (common.empty) {
        val cause = '''«has», and the files with year = all have no whole year in common'''
        throw new Mistake(Diagnostic.of(Problem.error(CODE, cause, "name one year in all but one of them"), file.span))
      }
      if (own != common) {
        val cause = '''«has», but the files with year = all share only «common.span», so the rest is not used'''
        findings.add(Diagnostic.of(Problem.warning(CODE, cause, "to use all its years, name one year in the other files"), file.span))
      }
    }
    common
  }

  def private String span(List<Integer> years) {
    '''«years.head»«IF years.size > 1» to «years.get(years.size - 1)»«ENDIF»'''
  }
}
