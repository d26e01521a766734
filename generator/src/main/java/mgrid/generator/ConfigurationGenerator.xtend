package mgrid.generator

import java.util.List
import java.util.Optional
import java.util.TreeMap
import mgrid.catalogue.model.Case
import mgrid.dsl.analysis.Analysis
import mgrid.dsl.diagnostic.Mistake
import mgrid.dsl.source.Source
import mgrid.runtime.config.InputFile
import mgrid.runtime.config.Notation
import mgrid.runtime.config.RuntimeConfiguration
import mgrid.runtime.io.RelativePaths

/** Joins the cases of an analysed model to their data. What is wrong goes to its findings. */
package class ConfigurationGenerator {
  val Analysis analysis
  val DataReader data

  new(Analysis analysis, DataReader data) {
    this.analysis = analysis
    this.data = data
  }

  /** Empty where there is an error, and for a library. */
  def Optional<RuntimeConfiguration> generate() {
    data.reportTo(analysis.findings)
    val cases = generateCases
    if (analysis.hasErrors || analysis.structure.library) {
      return Optional.empty
    }
    val models = analysis.structure.files.all.map[source.asInput]
    val inputs = List.copyOf((models + data.sources.inputs).toList)
    Optional.of(
      new RuntimeConfiguration(analysis.structure.name, analysis.currency, inputs, cases, data.sources.data,
        notation))
  }

  /** Where cases write one value in different units, the first of them holds. */
  def private Notation notation() {
    val units = new TreeMap<String, String>
    for (draft : analysis.cases) {
      draft.evaluation.slots.writtenUnits.forEach[name, unit|units.putIfAbsent(name, unit.symbol)]
    }
    new Notation(units, analysis.cases.head.sources)
  }

  /** Stops at the first case whose data is at fault, as the others would repeat it. */
  def private List<Case> generateCases() {
    val findings = analysis.findings
    val errors = findings.errorCount
    val generator = new WeatherYearsGenerator(data, findings)
    val cases = <Case>newArrayList
    for (draft : analysis.cases) {
      if (findings.errorCount == errors) {
        if (!cases.empty) {
          findings.enterCase(draft.model.name)
        }
        try {
          val model = generator.generate(draft)
          cases += draft.baseline.map[model.against(generator.generate(it))].orElse(model)
        } catch (Mistake mistake) {
          findings.add(mistake)
        }
        data.reportTo(findings)
      }
    }
    findings.leaveCase
    List.copyOf(cases)
  }

  def private InputFile asInput(Source source) {
    val folder = analysis.structure.files.main.source.folder
    val path = source.file.map[RelativePaths.from(folder, it)].orElse(source.name)
    InputFile.ofText(path, source.text)
  }
}
