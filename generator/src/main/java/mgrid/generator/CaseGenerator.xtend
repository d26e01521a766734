package mgrid.generator

import java.util.Collections
import java.util.LinkedHashMap
import java.util.List
import java.util.Optional
import mgrid.catalogue.kind.Calendars
import mgrid.catalogue.kind.Load
import mgrid.catalogue.kind.NetworkParts
import mgrid.catalogue.kind.Networks
import mgrid.catalogue.kind.Project
import mgrid.catalogue.kind.Site
import mgrid.catalogue.model.Case
import mgrid.catalogue.model.Formula
import mgrid.catalogue.model.Part
import mgrid.catalogue.model.Settings
import mgrid.catalogue.model.Value
import mgrid.dsl.diagnostic.Diagnostic
import mgrid.dsl.diagnostic.DiagnosticLog
import mgrid.dsl.diagnostic.Mistake
import mgrid.dsl.study.Draft
import mgrid.runtime.config.GridChecks
import mgrid.runtime.series.ModelCalendar
import mgrid.runtime.time.TimeGrid

/** Turns a draft into a case that stands alone, by putting data in the place of its calls. */
package class CaseGenerator {
  val Draft draft
  val DataReader data
  val DiagnosticLog findings

  new(Draft draft, DataReader data, DiagnosticLog findings) {
    this.draft = draft
    this.data = data
    this.findings = findings
  }

  /**
   * Datasets come first, as the site's weather settles the time zone of its series. Then comes the
   * calendar, which the other series follow.
   */
  def Case generate() {
    val errors = findings.errorCount
    val located = draft.model.changeValues[part, name, value|value.withDatasets]
    if (findings.errorCount > errors) {
      throw Mistake.consequence
    }
    val calendar = located.calendar
    val series = new SeriesGenerator(draft, data, TimeGrid.of(located), located.single(Site.KIND), calendar)
    val model = located.keeping(calendar).changeValues [ part, name, value |
      switch value {
        Value.Quantity case value.formula.uses(Formula.Source.SERIES): series.generate(part, name, value)
        default: value
      }
    ]
    if (findings.errorCount == errors) {
      val problems = data.sources.check(model) + GridChecks.of(model, data.sources.data, draft.evaluation.currency)
      problems.forEach[findings.add(Diagnostic.of(it, draft.spanOf(it)))]
      for (tariff : GridChecks.tariffsInUse(model)) {
        data.checkWeekends(tariff, calendar, draft.structure.element(tariff.name).flatMap[head].orElse(draft.structure.head))
      }
    }
    model
  }

  /** A tariff is laid out at run time, when the dates of the load are gone, so the project keeps them. */
  def private Case keeping(Case model, ModelCalendar calendar) {
    if (calendar.written.present || calendar.ofLoad.empty || GridChecks.tariffsInUse(model).empty) {
      return model
    }
    val dates = new Value.Dataset(data.sources.register(calendar.dates))
    val parts = List.copyOf(model.parts.map[if(is(Project.KIND)) with(Calendars.YEAR, dates) else it])
    new Case(model.name, model.swept, parts, model.decisions, model.goals, model.requirements)
  }

  def private ModelCalendar calendar(Case model) {
    val demands = #[Load.KIND -> Load.DEMAND, NetworkParts.NODE -> NetworkParts.DEMAND,
      Networks.KIND -> Networks.LOAD_SHAPE].flatMap [ place |
      model.all(place.key).filter[settings.has(place.value)].map[settings.quantity(place.value).formula]
    ]
    val dates = demands.flatMap[names(Formula.Source.SERIES).toList].map [
      data.dates(draft.use(it), TimeGrid.of(model), model.single(Site.KIND))
    ]
    ModelCalendar.of(model.single(Project.KIND).settings, dates.findFirst[present] ?: Optional.empty)
  }

  def private Value withDatasets(Value value) {
    switch value {
      Value.Dataset: new Value.Dataset(data.dataset(draft.use(value.id)))
      Value.Items: new Value.Items(List.copyOf(value.items.map[withDatasets]))
      default: value
    }
  }

  def private Case changeValues(Case it, (Part, String, Value)=>Value change) {
    new Case(name, swept, parts.changeValues(change), decisions, goals, requirements)
  }

  def private List<Part> changeValues(List<Part> parts, (Part, String, Value)=>Value change) {
    List.copyOf(parts.map [ part |
      val values = new LinkedHashMap(part.settings.values)
      for (entry : values.entrySet) {
        try {
          entry.value = change.apply(part, entry.key, entry.value)
        } catch (Mistake mistake) {
          findings.add(mistake)
        }
      }
      val settings = new Settings(Collections.unmodifiableMap(values), part.settings.written)
      new Part(part.kind, part.name, settings, part.children.changeValues(change))
    ])
  }
}
