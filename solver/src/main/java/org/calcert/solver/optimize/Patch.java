package org.calcert.solver.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Constraints that hold in a model, and within which its variables may move while it stays a model. Auxiliary variables
 * move like the others, held by their definitions. A problem has finitely many patches, so a search that takes the best
 * of each comes to an end.
 */
final class Patch {
    final Interpretation model;

    /** Those of the constraints that the cost's variables are linked to. None is a disequation. */
    final List<Literal> constraints = new ArrayList<>();

    /** The variables of the cost and of those constraints. */
    final Set<Integer> movable = new TreeSet<>();

    private final Quest quest;
    private final Formulas formulas;

    /** The variables of quantified formulas, and the choices that have taken a constant branch. */
    private final Set<Integer> pinned = new HashSet<>();

    private final Set<Literal> needed = new HashSet<>();
    private final Deque<Literal> open = new ArrayDeque<>();

    /** Disjunctions come last, since what is needed anyway may meet them. */
    private final Deque<Literal> disjunctions = new ArrayDeque<>();

    private final Set<Literal> all = new LinkedHashSet<>();
    private final Map<Object, List<Integer>> openValues = new LinkedHashMap<>();

    /** Around a solution, for the quest's context or an equivalent of that. */
    Patch(Quest quest, Interpretation model, List<Literal> context) {
        this.quest = quest;
        this.model = model;
        this.formulas = quest.formulas;
        context.forEach(this::need);
        // A model must fit the definitions of all that it reaches, needed or not.
        quest.symbols.variables.forEach(this::define);
        while (!open.isEmpty() || !disjunctions.isEmpty()) {
            if (open.isEmpty()) {
                choose(disjunctions.poll());
            } else {
                expand(open.poll());
            }
        }
        openValues.values().forEach(this::keepFunctional);
        link(quest.cost.numerator());
    }

    private void need(Literal literal) {
        if (needed.add(literal)) {
            open.add(literal);
        }
    }

    private void needAsItIs(Literal literal) {
        need(model.holds(literal) ? literal : literal.not());
    }

    private void expand(Literal literal) {
        Formula formula = literal.formula();
        Literal[] args = formula.args();
        Work.spend(15 + 5L * args.length);
        if (formula.isAtom()) {
            all.add(literal.isDisequation() ? signOf(literal.polynomial()) : literal);

        } else if (formula.kind() == Formula.Kind.EXISTS) {
            pinned.addAll(new Symbols(formulas, true).add(List.of(literal)).variables);
        } else if (formula.kind() == Formula.Kind.ITE) {
            needAsItIs(args[0]);
            needAsItIs(model.holds(args[0]) ? args[1] : args[2]);
        } else if (formula.kind() == Formula.Kind.AND && literal.isNegated()) {
            disjunctions.add(literal);
        } else {
            for (Literal arg : args) {
                needAsItIs(arg);
            }
        }
    }

    /** Of the true disjuncts, the one that seems to leave the most room. */
    private void choose(Literal disjunction) {
        Literal best = null;
        int least = Integer.MAX_VALUE;
        for (Literal arg : disjunction.formula().args()) {
            int price = model.holds(arg) ? Integer.MAX_VALUE : price(arg.not());
            if (price < least) {
                best = arg.not();
                least = price;
            }
        }
        if (best != null) {
            need(best);
        }
    }

    private int price(Literal literal) {
        if (needed.contains(literal) || literal.formula().kind() == Formula.Kind.BOOL) {
            return 0;
        } else if (literal.isConstraint()) {
            return literal.polynomial().totalDegree() + (literal.isEquation() ? 2 : 0);
        }
        return 2;
    }

    private Literal signOf(Polynomial p) {
        return formulas.hasSign(p, model.sign(p));
    }

    private void define(int variable) {
        if (formulas.variable(variable) instanceof Auxiliary meaning) {
            meaning.definingClauses(formulas, variable).forEach(this::keepCase);
            if (meaning.isOpen(model)) {
                openValues
                        .computeIfAbsent(meaning.function(), unused -> new ArrayList<>())
                        .add(variable);
            } else if (meaning instanceof Choice choice
                    && (model.holds(choice.condition()) ? choice.then() : choice.otherwise()).isConstant()) {
                pinned.add(variable);
            }
        }
    }

    /** The conditions of a defining clause keep their truth, so that a value stays open, or stays defined. */
    private void keepCase(Literal[] clause) {
        for (Literal literal : clause) {
            needAsItIs(literal);
            if (model.holds(literal)) {
                return;
            }
        }
    }

    /** Arguments that are equal stay equal, with equal values, and the others keep their lexicographic order. */
    private void keepFunctional(List<Integer> applications) {
        applications.sort((a, b) -> {
            Work.spend(30);
            return differences(a, b).stream()
                    .mapToInt(model::sign)
                    .filter(sign -> sign != 0)
                    .findFirst()
                    .orElse(0);
        });
        for (int i = 1; i < applications.size(); i++) {
            List<Polynomial> differences = differences(applications.get(i - 1), applications.get(i));
            differences.add(
                    Polynomial.variable(applications.get(i - 1)).subtract(Polynomial.variable(applications.get(i))));
            for (Polynomial difference : differences) {
                if (!difference.isConstant()) {
                    all.add(signOf(difference));
                }
                if (model.sign(difference) != 0) {
                    break;
                }
            }
        }
    }

    private List<Polynomial> differences(int first, int second) {
        List<RationalPolynomial> left = formulas.variable(first).parts();
        List<RationalPolynomial> right = formulas.variable(second).parts();
        List<Polynomial> differences = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            differences.add(left.get(i).subtract(right.get(i)).numerator());
        }
        return differences;
    }

    private void link(Polynomial cost) {
        Map<Integer, List<Literal>> uses = new HashMap<>();
        for (Literal constraint : all) {
            Work.spend(5L * constraint.polynomial().variables().length);
            for (int variable : constraint.polynomial().variables()) {
                uses.computeIfAbsent(variable, unused -> new ArrayList<>()).add(constraint);
            }
        }
        Deque<Polynomial> reached = new ArrayDeque<>(List.of(cost));
        while (!reached.isEmpty()) {
            for (int variable : reached.poll().variables()) {
                if (!pinned.contains(variable) && formulas.sort(variable).isNumeric() && movable.add(variable)) {
                    for (Literal constraint : uses.getOrDefault(variable, List.of())) {
                        if (all.remove(constraint)) {
                            constraints.add(constraint);
                            reached.add(constraint.polynomial());
                        }
                    }
                }
            }
        }
    }

    /** The cost's polynomial and those of the constraints. */
    List<Polynomial> polynomials() {
        List<Polynomial> polynomials = new ArrayList<>(List.of(quest.cost.numerator()));
        constraints.forEach(constraint -> polynomials.add(constraint.polynomial()));
        return polynomials;
    }

    /** Their products of movable variables, each with a variable as often as it occurs there, but at most three times. */
    Set<List<Integer>> products(List<Polynomial> polynomials) {
        Set<List<Integer>> products = new LinkedHashSet<>();
        for (Polynomial p : polynomials) {
            Work.spend(10L * p.termCount());
            for (int term = 0; term < p.termCount() && p.totalDegree() > 1; term++) {
                Monomial monomial = p.monomial(term);
                List<Integer> factors = new ArrayList<>();
                for (int i = 0; i < monomial.size(); i++) {
                    if (movable.contains(monomial.variable(i))) {
                        factors.addAll(Collections.nCopies(Math.min(3, monomial.exponent(i)), monomial.variable(i)));
                    }
                }
                if (factors.size() > 1) {
                    products.add(factors);
                }
            }
        }
        return products;
    }

    /** A variable's value if that is held as a rational, else null. */
    @Nullable
    Rational rational(int variable) {
        Real value = model.value(variable);
        return value.isRational() ? value.rational() : null;
    }

    /** The polynomial with the model's values for all but the free variables. Those values must be rational. */
    RationalPolynomial restrict(Polynomial p, Set<Integer> free) {
        if (Arrays.stream(p.variables()).allMatch(free::contains)) {
            return RationalPolynomial.of(p);
        }
        Map<Monomial, Rational> sums = new LinkedHashMap<>();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Monomial rest = monomial;
            Rational coefficient = Rational.of(p.coefficient(term));
            for (int i = 0; i < monomial.size(); i++) {
                if (!free.contains(monomial.variable(i))) {
                    coefficient = coefficient.multiply(
                            model.value(monomial.variable(i)).rational().pow(monomial.exponent(i)));
                    rest = rest.without(monomial.variable(i));
                }
            }
            Work.spend(40 + coefficient.bitLength());
            sums.merge(rest, coefficient, Rational::add);
        }
        List<RationalPolynomial> terms = new ArrayList<>();
        sums.forEach((monomial, sum) ->
                terms.add(RationalPolynomial.of(Polynomial.of(monomial)).scale(sum)));
        return RationalPolynomial.sum(terms);
    }

    /** The model with other values for some variables. Nothing has seen yet that it is a solution. */
    Interpretation at(Map<Integer, Rational> values) {
        Assignment old = model.assignment();
        Assignment moved = new Assignment();
        values.forEach(moved::add);
        Work.spend(30L * old.values().size());
        for (Assignment.Value value : old.values()) {
            Polynomial defining = value.polynomial();
            boolean holds =
                    defining == null || Arrays.stream(defining.variables()).noneMatch(values::containsKey);
            moved.add(holds ? value : new Assignment.Value(value.variable(), value.number(), null, 0));
        }
        old.trueBools().forEach(bool -> moved.add(bool.literal()));
        return new Interpretation(formulas, quest.means.context().algebra(), moved);
    }

    /**
     * The prospect of a path along which the constraints hold, and on which the cost tends to the level. The claims of a
     * model with quantifiers may not hold along it, so there it is left without evidence.
     */
    Prospect prospect(@Nullable Level level, Map<Integer, Rational> base, List<Approach.Move> moves) {
        Set<Integer> moving = new HashSet<>(base.keySet());
        moves.forEach(move -> moving.add(move.variable()));
        if (quest.symbols.quantified) {
            return new Prospect(level, model, moving, null);
        }
        Interpretation values = at(base);
        quest.symbols.variables.forEach(values::value);
        quest.symbols.bools.forEach(bool -> values.holds(bool.literal()));
        return new Prospect(level, model, moving, new Approach.Path(values.snapshot(), moves));
    }
}
