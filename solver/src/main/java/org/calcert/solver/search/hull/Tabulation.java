package org.calcert.solver.search.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Clauses of the shape "if the conditions are so, the form has this value" that together make the form an affine function
 * of the conditions, each counted as 0 or 1. In row r of the table, condition i is true if bit i of r is set.
 */
final class Tabulation {
    private static final int MAX_CONDITIONS = 6;

    final List<Step> clauses = new ArrayList<>();
    /** The Bool constants and the constraints that the clauses' other literals are made of. */
    final List<Literal> conditions = new ArrayList<>();

    /** The equation of each clause. */
    private final List<Threshold> equations = new ArrayList<>();

    private final List<Threshold> rows = new ArrayList<>();

    private Tabulation() {}

    /**
     * From those of the clauses that have this shape; null if they give no affine function.
     *
     * @param present the problem's formulas; a connective may have other arguments, which simplification has settled
     */
    static @Nullable Tabulation of(Collection<Step> roots, Map<Literal, Threshold> thresholds, Set<Formula> present) {
        Tabulation table = new Tabulation();
        Set<Formula> seen = new HashSet<>();
        for (Step root : roots) {
            List<Literal> own = new ArrayList<>(List.of(root.clause()));
            own.removeIf(literal -> !thresholds.containsKey(literal));
            if (own.size() == 1 && own.get(0).isEquation() && root.clause().length > 1) {
                table.clauses.add(root);
                table.equations.add(Objects.requireNonNull(thresholds.get(own.get(0))));
                for (Literal literal : root.clause()) {
                    if (literal != own.get(0)) {
                        table.collect(literal.formula(), seen);
                    }
                }
            }
        }
        boolean small = !table.conditions.isEmpty() && table.conditions.size() <= MAX_CONDITIONS;
        return small
                        && table.conditions.stream().allMatch(condition -> present.contains(condition.formula()))
                        && table.fill()
                        && table.isAffine()
                ? table
                : null;
    }

    private void collect(Formula formula, Set<Formula> seen) {
        Work.spend(5);
        if (conditions.size() <= MAX_CONDITIONS && formula.kind() != Formula.Kind.TRUE && seen.add(formula)) {
            if (!formula.isConnective()) {
                conditions.add(formula.literal());
            }
            for (Literal argument : formula.args()) {
                collect(argument.formula(), seen);
            }
        }
    }

    /** Whether each row has exactly one value. */
    private boolean fill() {
        Map<Formula, Long> truths = new HashMap<>();
        for (int row = 0; row < 1 << conditions.size(); row++) {
            Set<Threshold> values = new HashSet<>();
            for (int i = 0; i < clauses.size(); i++) {
                long satisfied = 0;
                for (Literal literal : clauses.get(i).clause()) {
                    satisfied |= literal == equations.get(i).constraint() ? 0 : rowsWhere(literal, truths);
                }
                if ((satisfied >> row & 1) == 0) {
                    values.add(equations.get(i));
                }
            }
            if (values.size() != 1) {
                return false;
            }
            rows.addAll(values);
        }
        return true;
    }

    /** The set of the rows in which a literal is true. */
    private long rowsWhere(Literal literal, Map<Formula, Long> known) {
        Work.spend(4);
        Formula formula = literal.formula();
        Long set = known.get(formula);
        if (set == null) {
            long[] args = new long[formula.args().length];
            Arrays.setAll(args, i -> rowsWhere(formula.args()[i], known));
            set = switch (formula.kind()) {
                case TRUE, AND -> Arrays.stream(args).reduce(-1, (a, b) -> a & b);
                case XOR -> args[0] ^ args[1];
                case ITE -> args[0] & args[1] | ~args[0] & args[2];
                default -> rowsWithBit(conditions.indexOf(formula.literal()));
            };
            known.put(formula, set);
        }
        return literal.isNegated() ? ~set : set;
    }

    private static long rowsWithBit(int bit) {
        long set = 0;
        for (int row = 0; row < Long.SIZE; row++) {
            set |= (long) (row >> bit & 1) << row;
        }
        return set;
    }

    private Rational slope(int condition) {
        return rows.get(1 << condition).value().subtract(rows.get(0).value());
    }

    private boolean isAffine() {
        for (int row = 1; row < rows.size(); row++) {
            Rational expected = rows.get(row & row - 1).value().add(slope(Integer.numberOfTrailingZeros(row)));
            if (!rows.get(row).value().equals(expected)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The unit clause form = c + Σ slope·indicator, which with the indicators' definitions can replace the clauses. Null if
     * simplification has taken away a definition that its proof needs.
     */
    @Nullable
    Step equation(Formulas formulas, ClauseGraph graph, Function<Literal, Indicator> indicators) {
        Entailment entailment = new Entailment();
        graph.under(clauses).forEach(clause -> entailment.add(clause.step()));
        RationalPolynomial difference = RationalPolynomial.of(rows.get(0).form())
                .subtract(RationalPolynomial.of(rows.get(0).value()));
        for (int i = 0; i < conditions.size(); i++) {
            Indicator indicator = indicators.apply(conditions.get(i));
            indicator.definition().forEach(entailment::add);
            difference = difference.subtract(
                    RationalPolynomial.of(indicator.variable()).scale(slope(i)));
        }
        Polynomial p = difference.numerator();
        Rational scale = Rational.of(difference.denominator());
        for (int row = 0; row < rows.size(); row++) {
            Work.spend(60 + 30L * conditions.size());
            Threshold value = rows.get(row);
            List<Rule.Equation> sum = new ArrayList<>();
            sum.add(new Rule.Equation(value.constraint(), value.weight().multiply(scale), Polynomial.ONE));
            for (int i = 0; i < conditions.size(); i++) {
                if (!slope(i).isZero()) {
                    Literal equation = indicators.apply(conditions.get(i)).is((row >> i & 1) == 1);
                    sum.add(new Rule.Equation(equation, slope(i).multiply(scale).negate(), Polynomial.ONE));
                }
            }
            entailment.add(ProductLemmas.sum(formulas, p, sum));
        }
        return entailment.find(List.of(formulas.zero(p)));
    }
}
