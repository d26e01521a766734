package mgrid.generator

import java.util.List
import java.util.Map
import mgrid.catalogue.ValueType
import mgrid.catalogue.model.Formula
import mgrid.catalogue.model.Part
import mgrid.catalogue.model.Value
import mgrid.catalogue.problem.Problem
import mgrid.dsl.diagnostic.Code
import mgrid.dsl.diagnostic.Diagnostic
import mgrid.dsl.diagnostic.Mistake
import mgrid.dsl.structure.Types
import mgrid.dsl.study.Draft
import mgrid.runtime.series.ModelCalendar
import mgrid.runtime.series.Year
import mgrid.runtime.time.TimeGrid

/** Does the arithmetic on series that no decision takes part in, and checks every step. */
package class SeriesGenerator {
  /** A series that hangs on more decisions than this is checked at some of their corners only. */
  static val MOST_CORNER_DECISIONS = 6

  val Draft draft
  val DataReader data
  val TimeGrid grid
  val Part site
  val ModelCalendar calendar

  new(Draft draft, DataReader data, TimeGrid grid, Part site, ModelCalendar calendar) {
    this.draft = draft
    this.data = data
    this.grid = grid
    this.site = site
    this.calendar = calendar
  }

  def Value generate(Part part, String property, Value.Quantity value) {
    val type = part.kind.property(property).get.quantity.get
    for (design : value.formula.corners) {
      val problem = value.firstProblem(property, type, design)?.at(part.name, property)
      if (problem !== null) {
        throw new Mistake(Diagnostic.of(problem, draft.spanOf(problem)))
      }
    }
    new Value.Quantity(value.formula.folded, value.unit)
  }

  def private Formula folded(Formula formula) {
    switch formula {
      case !formula.uses(Formula.Source.SERIES):
        formula
      Formula.Operation case formula.uses(Formula.Source.DECISION):
        new Formula.Operation(formula.operator, formula.left.folded, formula.right.folded)
      default: {
        val use = draft.use(formula.names(Formula.Source.SERIES).findFirst.get)
        Formula.series(data.register(formula.steps(emptyMap), use))
      }
    }
  }

  /** The value in each step, for one design. */
  def private double[] steps(Formula formula, Map<String, Double> design) {
    switch formula {
      Formula.Variable case formula.source == Formula.Source.SERIES:
        data.values(draft.use(formula.name), grid, site, calendar)
      Formula.Operation: {
        val left = formula.left.steps(design)
        val right = formula.right.steps(design)
        val result = newDoubleArrayOfSize(grid.steps)
        for (var step = 0; step < result.length; step++) {
          result.set(step, formula.operator.apply(left.get(step), right.get(step)))
        }
        result
      }
      default: {
        val result = newDoubleArrayOfSize(grid.steps)
        java.util.Arrays.fill(result, formula.evaluate[design.get(name)])
        result
      }
    }
  }

  /** The designs that put each decision of a formula at one of its bounds. */
  def private List<Map<String, Double>> corners(Formula formula) {
    val decisions = formula.names(Formula.Source.DECISION).distinct.toList.map[draft.evaluation.decisions.get(it)]
    val count = 1 << Math.min(decisions.size, MOST_CORNER_DECISIONS)
    (0 ..< count).map [ corner |
      decisions.indexed.toMap([value.name]) [
        if((corner >> (key % MOST_CORNER_DECISIONS)) % 2 == 0) value.domain.low else value.domain.high
      ]
    ].toList
  }

  def private Problem firstProblem(Value.Quantity value, String property, ValueType.Quantity type,
    Map<String, Double> design) {
    val values = value.formula.steps(design)
    var first = -1
    var count = 0
    for (var step = 0; step < values.length; step++) {
      if (!Types.allows(type, values.get(step), value.unit)) {
        first = if(count == 0) step else first
        count++
      }
    }
    if (count == 0) {
      return null
    }
    val number = values.get(first)
    val when = '''«first.moment»«IF count > 1», the first of «count» such steps«ENDIF»«IF !design.empty», with «design.keySet.sort.join(" and ")» at a bound«ENDIF»'''
    val currency = draft.evaluation.currency
    if (Double.isFinite(number)) {
      val cure = '''«Types.rangeCure(type, currency)», so check the data's column and unit«IF number < 0 && property == "profile"». To count what is drawn at night as 0, use max(...)«ENDIF»'''
      Code.OUT_OF_RANGE.problem('''«property» is «Types.amount(type, number, value.unit, currency)» «when»''', cure)
    } else {
      val cause = '''«property» divides by zero, or takes the root of a negative number, «when»'''
      Code.DIVISION_BY_ZERO.problem(cause, "keep that value above zero, as with max")
    }
  }

  def private String moment(int step) {
    val minute = grid.minuteOfYear(step)
    val clock = String.format(java.util.Locale.ROOT, "%02d:%02d", minute / 60 % 24, minute % 60)
    '''at «clock» on «Year.dayName(minute * 60L)»'''
  }
}
