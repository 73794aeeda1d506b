"""A problem's hypotheses and a cell's signs, as conditions for the solver."""

from __future__ import annotations

from geomorbit.check.charts import Chart
from geomorbit.check.exact import Evaluator, Settings
from geomorbit.check.field import Element, Poly
from geomorbit.check.positivity import Definite
from geomorbit.check.problem import Hypothesis, Problem
from geomorbit.check.signs import Choice, Factor
from geomorbit.check.solver import FALSE, TRUE, Formula, Solver, all_of, any_of
from geomorbit.scalar.graph import Param, ancestry


class Hypotheses:
    """With `roomy`, a geometric step's ≥ is read as >: that leaves out a tangency that no crossing approaches."""

    def __init__(self, problem: Problem, chart: Chart, settings: Settings, budget: float, roomy: bool) -> None:
        self.problem, self.chart, self.roomy = problem, chart, roomy
        self.all = [*problem.hypotheses, *chart.facts]
        lenient = [h.atom.left for h in self.all if self._is_boundary(h) and h.origin != "assumption"]
        self.evaluator = Evaluator(chart.variables(problem), chart.substitution, settings, budget, lenient)
        self.signs, self.field, self.angles = self.evaluator.signs, self.evaluator.field, self.evaluator.angles
        self.solver = Solver(self.signs)
        self.have_boundaries = any(self._is_boundary(hypothesis) for hypothesis in self.all)
        self.have_crossings = any(self._is_crossing(hypothesis) for hypothesis in self.all)
        # Whether one of them has told the solver anything.
        self.used_crossings = False
        # Signs that follow from hypotheses. Unlike those plain from a polynomial's form, z3 must be told them.
        self._settled: list[Formula] = []
        self._positive: list[Element] = []

    def _is_boundary(self, hypothesis: Hypothesis) -> bool:
        """Whether a hypothesis may admit configurations that no open set of admissible ones approaches."""
        if hypothesis.atom.relation != ">=" or hypothesis.origin == "range":
            return False
        return hypothesis.origin != "step" or not self.roomy

    def _is_crossing(self, hypothesis: Hypothesis) -> bool:
        return self.roomy and hypothesis.origin == "step" and hypothesis.atom.relation == ">="

    def _difference(self, hypothesis: Hypothesis) -> Element:
        return self.evaluator.value(hypothesis.atom.left) - self.evaluator.value(hypothesis.atom.right)

    def learn_ranges(self) -> None:
        """Settle the signs that a range which depends on other parameters gives at once, such as a > b."""
        for hypothesis in self.all:
            _, left, right = hypothesis.atom
            simple = "const" in (left.op, right.op) and "param" in (left.op, right.op)
            if hypothesis.origin != "range" or simple or hypothesis.atom.relation != ">":
                continue
            if all(
                node.op not in ("sqrt", "hypot", "abs", "pi", "atan2", "root", "limit")
                for node in ancestry([left, right])
            ):
                self._positive.append(self._difference(hypothesis))
                self.signs.learn_positive(self._positive[-1], "the parameters' ranges say so")

    def settle(self, factor: Factor, definite: Definite) -> None:
        self._settled.append(self.solver.plain([factor.poly * definite.sign], ">="))
        factor.definite = definite

    def fails_outright(self) -> bool:
        """Whether some step is degenerate throughout the chart."""
        return any(
            h.atom.relation in ("!=", ">") and self._difference(h).is_zero for h in self.all if h.origin != "range"
        )

    def _is_angular(self, element: Element) -> bool:
        return any(variable in self.angles.measured for variable in self.field.used(element.num))

    def range_facts(self) -> list[Formula]:
        """What `learn_ranges` and `settle` took in, written out in full since the solver skips settled factors."""
        learned = [self.solver.plain([factor.poly * sign], ">") for factor, sign in self.signs.learned]
        positive = [self.solver.compare([each.num, each.den], ">") for each in (*self._positive, *self.angles.positive)]
        return [*learned, *self._settled, *positive]

    def _inequalities(self) -> list[Hypothesis]:
        """Those that are not merely the range of an angle, which its tangent's range stands for."""
        return [
            hypothesis
            for hypothesis in self.all
            if hypothesis.atom.relation in (">", ">=")
            and not (
                hypothesis.origin == "range"
                and any(isinstance(s, Param) and s.role == "angle" for s in hypothesis.atom)
            )
        ]

    def open(self, with_boundaries: bool = False) -> list[tuple[Formula, int]]:
        """Conditions that hold nearly everywhere in any open set of admissible configurations, each with its level."""
        found = []
        for hypothesis in self._inequalities():
            if self._is_boundary(hypothesis) and not with_boundaries:
                continue
            self.signs.level = 0
            difference = self._difference(hypothesis)
            least = hypothesis.atom.relation == ">"
            if self._is_angular(difference) or difference.is_zero:
                formula = TRUE if self.signs.of(difference) >= least else FALSE
            else:
                # A sum of roots may be zero without looking it, and then only ≥ is true of it.
                relation = ">" if least or not difference.has_roots else ">="
                formula = self.solver.compare([difference.num, difference.den], relation)
            self.used_crossings |= formula != TRUE and self._is_crossing(hypothesis)
            found.append((formula, self.signs.level))
        return found + [(fact, 0) for fact in self.range_facts()]

    def closed(self) -> Formula:
        """Conditions that hold at every admissible configuration in the cell or on its boundary."""
        found = []
        for hypothesis in filter(self._is_continuous, self._inequalities()):
            difference, strict = self._difference(hypothesis), hypothesis.atom.relation == ">"
            if not self._is_angular(difference):
                found.append(self._unless_doubtful(difference, ">" if strict else ">="))
            elif self.signs.of(difference) < strict:
                found.append(FALSE if strict else self.vanishes(difference))
            elif strict:
                found.append(self._angle_is_not_zero(difference))
        nonzero = [
            self._difference(hypothesis)
            for hypothesis in self.all
            if hypothesis.atom.relation == "!=" and self._is_continuous(hypothesis)
        ]
        code, values = self.evaluator.program.code, self.evaluator.values
        nonzero += [values[code[slot].args[1]] for slot in values if code[slot].op == "div"]
        found += [self._unless_doubtful(element, "distinct") for element in nonzero if not self._is_angular(element)]
        return all_of([*found, *self.range_facts()])

    def _is_continuous(self, hypothesis: Hypothesis) -> bool:
        """A limit's formula need not give its value on a boundary."""
        sides = hypothesis.atom.left, hypothesis.atom.right
        return "limit" not in self.problem.operations or all(node.op != "limit" for node in ancestry(sides))

    def _angle_is_not_zero(self, difference: Element) -> Formula:
        """A sum of angles that is short of a full turn, and not zero, points away from the positive x-axis."""
        direction = self.angles.direction_of_sum(difference.num, short=True) if difference.den.is_constant() else None
        if direction is None:
            return TRUE
        return any_of([self._unless_doubtful(direction.y, "distinct"), self._unless_doubtful(-direction.x, ">=")])

    def _doubtful(self, denominator: Poly) -> bool:
        return any(not denominator.gcd(other).is_constant() for other in self.field.doubtful)

    def _unless_doubtful(self, element: Element, relation: str) -> Formula:
        """An element's relation to zero, or else that its formula breaks down."""
        formula = self.solver.compare([element.num] if relation == "distinct" else [element.num, element.den], relation)
        return any_of([formula, self.solver.compare([element.den], "=")]) if self._doubtful(element.den) else formula

    def plainly_nonzero(self, element: Element) -> bool:
        if element.is_zero:
            return False
        if element.is_fixed:
            return self.signs.of(element) != 0
        return not self._is_angular(element) and self.solver.compare([element.num], "=") == FALSE

    def vanishes(self, element: Element) -> Formula:
        """True wherever the element is zero."""
        if not self._is_angular(element):
            return self.solver.compare([element.num], "=")
        options = []
        for factor, _ in self.signs.factorise(element.num)[1]:
            direction = self.angles.direction_of_sum(factor.poly)
            if direction is None:
                options.append(self.solver.compare([factor.poly], "="))
            else:
                options.append(
                    all_of([self.solver.compare([direction.y.num], "="), self._unless_doubtful(direction.x, ">=")])
                )
        return any_of(options)

    def may_differ(self, element: Element) -> Formula:
        """True wherever the element is not zero."""
        return TRUE if self._is_angular(element) else self._unless_doubtful(element, "distinct")

    def literal(self, choice: Choice, closed: bool) -> Formula:
        factor = choice.key
        if not isinstance(factor, Factor):
            return TRUE
        loose = closed or self.field.top_root(factor.poly) is not None
        return self.solver.plain([factor.poly * choice.sign], ">=" if loose else ">")

    def cell(self, closed: bool, count: int | None = None) -> Formula:
        return all_of(self.literal(choice, closed) for choice in self.signs.trail[:count])
