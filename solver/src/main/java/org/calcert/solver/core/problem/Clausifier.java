package org.calcert.solver.core.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Auxiliaries;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formula.Kind;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Turns assertions into clauses. A connective is defined only in the direction in which it is used (Plaisted and
 * Greenbaum), and a nest of unshared conjunctions or disjunctions becomes flat.
 */
public final class Clausifier {
    private final Formulas formulas;
    private final List<Clause> clauses = new ArrayList<>();
    private final Map<Formula, Integer> uses = new HashMap<>();
    private final Set<Literal> defined = new HashSet<>();
    private final Set<Literal> inlined = new HashSet<>();
    private final Set<Integer> seenVariables = new HashSet<>();
    private final Deque<Clause> pending = new ArrayDeque<>();

    private Clausifier(Formulas formulas) {
        this.formulas = formulas;
    }

    /** The clauses of the assertions, and of lemmas about their terms. */
    public static Problem clausify(Formulas formulas, List<Literal> assertions, List<Step> lemmas) {
        Clausifier clausifier = new Clausifier(formulas);
        clausifier.countUses(assertions);
        for (Literal assertion : new LinkedHashSet<>(assertions)) {
            clausifier.pending.add(new Clause(Step.input(assertion), null));
        }
        for (Step lemma : lemmas) {
            clausifier.pending.add(new Clause(lemma, null));
        }
        while (!clausifier.pending.isEmpty()) {
            clausifier.process(clausifier.pending.poll());
        }
        return new Problem(clausifier.clauses);
    }

    /** The conjunction of constraints whose variables count as plain ones, whatever they stand for. */
    public static Problem ofUnits(List<Literal> constraints) {
        List<Clause> units = new ArrayList<>();
        for (Literal constraint : constraints) {
            units.add(new Clause(Step.input(constraint), null));
        }
        return new Problem(units);
    }

    /** Also queues the defining clauses of every auxiliary variable that is reached. */
    private void countUses(List<Literal> assertions) {
        Deque<Literal> open = new ArrayDeque<>(assertions);
        while (!open.isEmpty()) {
            Work.spend(10);
            Formula formula = open.poll().formula();
            Integer before = uses.get(formula);
            uses.put(formula, before == null ? 1 : before + 1);
            if (before == null) {
                Collections.addAll(open, formula.args());
                if (formula.isAtom()) {
                    for (int variable : formula.polynomial().variables()) {
                        reach(variable, open);
                    }
                }
            }
        }
    }

    private void reach(int variable, Deque<Literal> open) {
        if (!formulas.variable(variable).isAuxiliary() || !seenVariables.add(variable)) {
            return;
        }
        for (Literal[] clause : Auxiliaries.definingClauses(formulas, variable)) {
            Collections.addAll(open, clause);
            pending.add(new Clause(new Step(new Rule.Auxiliary(variable), clause), null));
        }
    }

    private void process(Clause clause) {
        Work.spend(30 + 10L * clause.literals().length);
        Literal guard = clause.guard();
        Literal sole = soleLiteral(clause);
        if (sole != null && sole.formula().kind() == Kind.AND && !sole.isNegated() && isInlinable(sole, guard)) {
            for (Literal conjunct : sole.formula().args()) {
                List<Step> hints = List.of(defining(sole.formula(), sole.not(), conjunct), clause.step());
                Step step = guard == null ? Step.resolution(hints, conjunct) : Step.resolution(hints, guard, conjunct);
                pending.add(new Clause(step, guard));
            }
            return;
        }
        Step flat = flatten(clause);
        if (flat != null) {
            clauses.add(new Clause(flat, guard));
            for (Literal literal : flat.clause()) {
                if (literal != guard && !literal.isConstraint() && defined.add(literal)) {
                    define(literal);
                }
            }
        }
    }

    private static @Nullable Literal soleLiteral(Clause clause) {
        Literal[] literals = clause.literals();
        if (clause.guard() == null) {
            return literals.length == 1 ? literals[0] : null;
        }
        return literals.length == 2 ? literals[literals[0] == clause.guard() ? 1 : 0] : null;
    }

    /** A fact is split once, however often it is met. Anything else is inlined only if that copies nothing. */
    private boolean isInlinable(Literal literal, @Nullable Literal guard) {
        boolean isFact = guard == null && !literal.isNegated();
        return (isFact || uses.getOrDefault(literal.formula(), 0) == 1) && inlined.add(literal);
    }

    /** The clause with nested disjunctions inlined and without repetition or falsity; null if it is always true. */
    private @Nullable Step flatten(Clause clause) {
        List<Step> hints = new ArrayList<>(List.of(clause.step()));
        Set<Literal> flat = new LinkedHashSet<>();
        Deque<Literal> open = new ArrayDeque<>(List.of(clause.literals()));
        while (!open.isEmpty()) {
            Literal literal = open.poll();
            if (literal.isTrue() || flat.contains(literal.not())) {
                return null;
            }
            boolean isDisjunction = literal.isNegated() && literal.formula().kind() == Kind.AND;
            if (isDisjunction && literal != clause.guard() && isInlinable(literal, clause.guard())) {
                Step disjunction = disjunction(literal);
                hints.add(disjunction);
                open.addAll(List.of(disjunction.clause()).subList(1, disjunction.clause().length));
            } else if (!literal.isFalse()) {
                flat.add(literal);
            }
        }
        if (hints.size() == 1 && flat.size() == clause.literals().length) {
            return clause.step();
        }
        Collections.reverse(hints);
        return Step.resolution(hints, flat.toArray(new Literal[0]));
    }

    private void define(Literal literal) {
        Formula formula = literal.formula();
        Literal guard = literal.not();
        Literal[] args = formula.args();
        List<Step> definition = new ArrayList<>();
        if (formula.kind() == Kind.AND && literal.isNegated()) {
            definition.add(disjunction(literal));
        } else if (formula.kind() == Kind.AND) {
            for (Literal conjunct : args) {
                definition.add(defining(formula, guard, conjunct));
            }
        } else if (formula.kind() == Kind.XOR) {
            Literal second = literal.isNegated() ? args[1].not() : args[1];
            definition.add(defining(formula, guard, args[0], second));
            definition.add(defining(formula, guard, args[0].not(), second.not()));
        } else if (formula.kind() == Kind.ITE) {
            definition.add(defining(formula, guard, args[0].not(), literal.isNegated() ? args[1].not() : args[1]));
            definition.add(defining(formula, guard, args[0], literal.isNegated() ? args[2].not() : args[2]));
        }
        for (Step step : definition) {
            pending.add(new Clause(step, guard));
        }
    }

    /** The defining clause of a negated conjunction, with the conjunction first. */
    private static Step disjunction(Literal negated) {
        Literal[] args = negated.formula().args();
        Literal[] clause = new Literal[args.length + 1];
        clause[0] = negated.not();
        for (int i = 0; i < args.length; i++) {
            clause[i + 1] = args[i].not();
        }
        return defining(negated.formula(), clause);
    }

    private static Step defining(Formula formula, Literal... clause) {
        return new Step(new Rule.Connective(formula), clause);
    }
}
