package org.calcert.solver.search.hull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Strengthens the linear abstraction of a problem. A form that every case bounds gets the weakest of these bounds. Forms
 * that the same conditions switch are tied to indicators, which gives the linear relaxation of a 0-1 program.
 */
public final class Hulls {
    /** A root with more clauses under it is passed over, and so is a form with more in all. */
    private static final int MAX_CLAUSES = 400;

    private static final long FORM_BUDGET = 200_000;

    /** Bounds on the summands of a shorter sum save the search few cases. */
    private static final int LONG_SUM = 8;

    /** Where a form occurs. */
    private record Uses(Set<Step> roots, Map<Literal, Threshold> thresholds) {}

    private final Formulas formulas;
    private final ClauseGraph graph;
    private final Map<Polynomial, Uses> uses = new LinkedHashMap<>();
    private final Map<Literal, Indicator> indicators = new LinkedHashMap<>();
    private final Set<Step> roots;
    /** The variables that have got a bound, or an equation with indicators. */
    private final Set<Integer> strengthened = new HashSet<>();

    private Hulls(Formulas formulas, Problem problem) {
        this.formulas = formulas;
        this.graph = new ClauseGraph(problem);
        this.roots = new LinkedHashSet<>(graph.roots());
    }

    /** A problem with the same solutions on the given one's variables; null unless it says more of a long sum's terms. */
    public static @Nullable Problem strengthen(Formulas formulas, Problem problem) {
        List<Polynomial> sums = problem.polynomials().stream()
                .filter(p -> p.variables().length >= LONG_SUM)
                .toList();
        if (sums.isEmpty()) {
            return null;
        }
        Hulls hulls = new Hulls(formulas, problem);
        hulls.graph.roots().forEach(hulls::index);
        hulls.uses.values().removeIf(where -> where.thresholds().size() < 2);
        if (sums.stream()
                .noneMatch(sum -> hasMany(sum, variable -> hulls.uses.containsKey(Polynomial.variable(variable))))) {
            return null;
        }
        hulls.tieToIndicators(problem.formulas());
        hulls.addBounds();
        return sums.stream().anyMatch(sum -> hasMany(sum, hulls.strengthened::contains))
                ? new Problem(hulls.graph.under(hulls.roots))
                : null;
    }

    private static boolean hasMany(Polynomial sum, IntPredicate chosen) {
        Work.spend(10L * sum.termCount());
        return Arrays.stream(sum.variables()).filter(chosen).count()
                >= Math.min(LONG_SUM, sum.variables().length / 2 + 1);
    }

    private void markStrengthened(Polynomial form) {
        if (form.termCount() == 1) {
            strengthened.add(form.variables()[0]);
        }
    }

    private void index(Step root) {
        if (root.clause().length == 1 && root.clause()[0].isConstraint()) {
            return;
        }
        for (Problem.Clause clause : graph.under(List.of(root), MAX_CLAUSES)) {
            for (Literal literal : clause.literals()) {
                if (literal.isConstraint() && !literal.isDisequation()) {
                    Threshold threshold = Threshold.of(literal);
                    Uses where = uses.computeIfAbsent(
                            threshold.form(), key -> new Uses(new LinkedHashSet<>(), new LinkedHashMap<>()));
                    where.roots().add(root);
                    // One of the two is enough to ask about, and a tautology says nothing.
                    if (!where.thresholds().containsKey(literal.not())) {
                        where.thresholds().put(literal, threshold);
                    }
                }
            }
        }
    }

    /** An indicator pays only if it ties two forms together: for one alone, bounds say as much. */
    private void tieToIndicators(Set<Formula> present) {
        Map<Polynomial, Tabulation> tables = new LinkedHashMap<>();
        Map<Literal, Integer> counts = new HashMap<>();
        Set<Step> taken = new HashSet<>();
        uses.forEach((form, where) -> {
            Tabulation table =
                    Work.within(FORM_BUDGET, () -> Tabulation.of(where.roots(), where.thresholds(), present));
            if (table != null && Collections.disjoint(taken, table.clauses)) {
                tables.put(form, table);
                taken.addAll(table.clauses);
                table.conditions.forEach(condition -> counts.merge(condition, 1, Integer::sum));
            }
        });
        tables.values().removeIf(table -> table.conditions.stream().allMatch(c -> counts.getOrDefault(c, 0) < 2));
        tables.forEach((form, table) -> {
            Step equation = table.equation(formulas, graph, this::indicator);
            if (equation != null) {
                table.clauses.forEach(roots::remove);
                roots.add(equation);
                uses.remove(form);
                markStrengthened(form);
            }
        });
        for (Indicator indicator : indicators.values()) {
            roots.addAll(indicator.definition());
            roots.addAll(indicator.bounds(formulas));
        }
    }

    private Indicator indicator(Literal condition) {
        return indicators.computeIfAbsent(condition, key -> Indicator.of(formulas, key));
    }

    private void addBounds() {
        uses.forEach((form, where) -> {
            List<Problem.Clause> clauses = graph.under(where.roots(), MAX_CLAUSES);
            List<Step> bounds = Work.within(
                    FORM_BUDGET,
                    () -> FormBounds.of(formulas, clauses, where.thresholds().values()));
            if (bounds != null && roots.addAll(bounds)) {
                markStrengthened(form);
            }
        });
    }
}
