package mgrid.generator

import java.nio.file.Path
import java.util.List
import java.util.Optional
import mgrid.catalogue.problem.BadInputException
import mgrid.catalogue.problem.Problem
import mgrid.dsl.analysis.Analysis
import mgrid.dsl.source.Source
import mgrid.dsl.syntax.SourceFiles
import mgrid.runtime.reader.source.SharedFiles
import mgrid.dsl.structure.ModelFiles
import mgrid.dsl.syntax.Parsed

/** Compiles a model and its data files to a runtime configuration. */
class ModelCompiler {
  private new() {
  }

  /**
   * Bad input never throws: it is among the problems of the result.
   *
   * @param overrides the text of each --set option, such as "Array.rating=3000 kW"
   */
  def static Compilation compile(Path model, List<String> overrides) {
    try {
      compileText(SourceFiles.read(model), overrides)
    } catch (BadInputException unreadable) {
      val Compilation.Locator atFile = [LocatedProblem.ofFile(it, model)]
      new Compilation(Optional.empty, #[atFile.locate(unreadable.problem)], atFile)
    }
  }

  /** The same, for a text that may differ from what is saved. */
  def static Compilation compileText(Source source, List<String> overrides) {
    compileText(source, overrides, ModelFiles.Loader.DISK, new SharedFiles)
  }

  /** The same, for one of many compilations that have their libraries and data files in common. */
  def static Compilation compileText(Source source, List<String> overrides, ModelFiles.Loader libraries,
    SharedFiles shared) {
    val data = new DataReader(source.folder, shared)
    val analysis = new Analysis(Parsed.file(source), libraries, overrides, data)
    val configuration = new ConfigurationGenerator(analysis, data).generate
    val problems = analysis.diagnostics.map[LocatedProblem.at(problem, span)]
    new Compilation(configuration, List.copyOf(problems), [locate(analysis)], [analysis.paramsOf(it)])
  }

  def private static LocatedProblem locate(Problem problem, Analysis analysis) {
    LocatedProblem.at(problem, analysis.cases.head?.spanOf(problem) ?: analysis.structure.head)
  }
}
