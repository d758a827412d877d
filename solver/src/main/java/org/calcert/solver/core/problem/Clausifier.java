package org.calcert.solver.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formula.Kind;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives the clauses that define connectives and auxiliary variables, and makes each only once. They are valid, so they
 * serve whatever is asserted. A connective is defined only in the direction in which it is used (Plaisted and
 * Greenbaum), and a nest of unshared conjunctions or disjunctions becomes flat.
 */
public final class Clausifier {
    private final Formulas formulas;
    private final IntIntHashMap uses = new IntIntHashMap();
    private final Map<Literal, List<Step>> connectives = new HashMap<>();
    private final Map<Integer, List<Step>> auxiliaries = new HashMap<>();
    private final Map<Integer, int[]> definedVariables = new HashMap<>();
    private final Set<Literal> inlined = new HashSet<>();

    public Clausifier(Formulas formulas) {
        this.formulas = formulas;
    }

    /** The clauses of the assertions, and of lemmas about their terms. */
    public static Problem clausify(Formulas formulas, List<Literal> assertions, List<Step> lemmas) {
        List<Step> roots = new ArrayList<>();
        Set<Literal> seen = new HashSet<>();
        for (Literal assertion : assertions) {
            split(Step.input(assertion), seen::add, roots);
        }
        roots.addAll(lemmas);
        Clausifier clausifier = new Clausifier(formulas);
        roots.forEach(clausifier::countUses);
        return new Problem(clausifier.new Gathering().add(roots));
    }

    /** The conjunction of constraints whose variables count as plain ones, whatever they stand for. */
    public static Problem ofUnits(List<Literal> constraints) {
        List<Clause> units = new ArrayList<>();
        for (Literal constraint : constraints) {
            units.add(new Clause(Step.input(constraint), null));
        }
        return new Problem(units);
    }

    /** Lists the unit clauses of the conjuncts of a unit clause, passing over every literal that is not new. */
    public static void split(Step unit, Predicate<Literal> isNew, List<Step> conjuncts) {
        List<Step> open = new ArrayList<>();
        if (isNew.test(unit.clause()[0])) {
            open.add(unit);
        }
        for (int i = 0; i < open.size(); i++) {
            Step step = open.get(i);
            Literal literal = step.clause()[0];
            Work.spend(20 + 10L * literal.formula().args().length);
            if (!isConjunction(literal)) {
                conjuncts.add(step);
                continue;
            }
            for (Literal conjunct : literal.formula().args()) {
                if (isNew.test(conjunct)) {
                    open.add(Step.resolution(
                            List.of(defining(literal.formula(), literal.not(), conjunct), step), conjunct));
                }
            }
        }
    }

    private static boolean isConjunction(Literal literal) {
        return literal.formula().kind() == Kind.AND && !literal.isNegated();
    }

    /** Notes a clause whose definitions will be asked for, so that it is known what it shares with others. */
    public void countUses(Step clause) {
        for (Literal literal : clause.clause()) {
            countUses(literal.formula());
        }
    }

    private void countUses(Formula formula) {
        Work.spend(10);
        if (formula.args().length > 0 && uses.addToValue(formula.id(), 1) == 1) {
            for (Literal arg : formula.args()) {
                countUses(arg.formula());
            }
        }
    }

    /**
     * The variables whose definitions a constraint on the polynomial relies on, perhaps with others. The arguments of an
     * application are among them, as it has no defining clause that would lead there.
     */
    public int[] defined(Polynomial p) {
        if (!formulas.has(Feature.FUNCTIONS)) {
            return p.variables();
        }
        List<int[]> all = new ArrayList<>();
        for (int variable : p.variables()) {
            all.add(defined(variable));
        }
        return Occurrences.union(all);
    }

    private int[] defined(int variable) {
        int[] known = definedVariables.get(variable);
        if (known == null) {
            List<int[]> all = new ArrayList<>();
            all.add(definition(variable).isEmpty() ? new int[0] : new int[] {variable});
            if (formulas.variable(variable) instanceof Application application) {
                application.arguments().forEach(argument -> all.add(defined(argument.numerator())));
            }
            known = Occurrences.union(all);
            definedVariables.put(variable, known);
        }
        return known;
    }

    /** The clauses that define a variable; none unless it is auxiliary. */
    public List<Step> definition(int variable) {
        List<Step> steps = auxiliaries.get(variable);
        if (steps == null) {
            steps = new ArrayList<>(0);
            for (Literal[] clause : formulas.definingClauses(variable)) {
                Step step = new Step(new Rule.Auxiliary(variable), clause);
                countUses(step);
                addFlat(step, null, steps);
            }
            auxiliaries.put(variable, steps);
        }
        return steps;
    }

    /** The clauses that say what the literal of a connective means. Each has its negation, as a guard. */
    public List<Step> definition(Literal literal) {
        if (literal.formula().args().length == 0 && literal.formula().kind() != Kind.AND) {
            return List.of();
        }
        List<Step> steps = connectives.get(literal);
        if (steps == null) {
            steps = define(literal);
            connectives.put(literal, steps);
        }
        return steps;
    }

    private List<Step> define(Literal literal) {
        List<Step> steps = new ArrayList<>();
        if (isConjunction(literal)) {
            addConjuncts(literal, null, literal.not(), steps);
        } else {
            for (Step clause : plainDefinition(literal)) {
                addFlat(clause, literal.not(), steps);
            }
        }
        return steps;
    }

    /** As {@link #definition(Literal)}, with nothing inlined or left out. */
    public static List<Step> plainDefinition(Literal literal) {
        Formula formula = literal.formula();
        Literal guard = literal.not();
        Literal[] args = formula.args();
        if (isConjunction(literal)) {
            return Arrays.stream(args).map(arg -> defining(formula, guard, arg)).toList();
        } else if (formula.kind() == Kind.AND) {
            return List.of(disjunction(literal));
        } else if (args.length == 0) {
            return List.of();
        }
        Literal second = literal.isNegated() ? args[1].not() : args[1];
        if (formula.kind() == Kind.XOR) {
            return List.of(
                    defining(formula, guard, args[0], second), defining(formula, guard, args[0].not(), second.not()));
        }
        Literal third = literal.isNegated() ? args[2].not() : args[2];
        return List.of(defining(formula, guard, args[0].not(), second), defining(formula, guard, args[0], third));
    }

    /** The step is the clause of the guard and the conjunction; null if the guard is the conjunction's own. */
    private void addConjuncts(Literal conjunction, @Nullable Step step, Literal guard, List<Step> steps) {
        for (Literal conjunct : conjunction.formula().args()) {
            Step own = defining(conjunction.formula(), conjunction.not(), conjunct);
            Step guarded = step == null ? own : Step.resolution(List.of(own, step), guard, conjunct);
            if (isConjunction(conjunct) && isInlinable(conjunct)) {
                addConjuncts(conjunct, guarded, guard, steps);
            } else {
                addFlat(guarded, guard, steps);
            }
        }
    }

    /** A connective is inlined only if that copies nothing. */
    private boolean isInlinable(Literal literal) {
        return uses.get(literal.formula().id()) == 1 && inlined.add(literal);
    }

    /** Adds the clause with nested disjunctions inlined and without repetition or falsity, unless it is always true. */
    private void addFlat(Step clause, @Nullable Literal guard, List<Step> steps) {
        Literal[] literals = clause.clause();
        Work.spend(20 + 10L * literals.length);
        if (literals.length == 2 && literals[0] == guard && literals[1].isConstraint()) {
            steps.add(clause);
            return;
        }
        List<Step> hints = new ArrayList<>();
        hints.add(clause);
        Set<Literal> flat = new LinkedHashSet<>();
        List<Literal> open = new ArrayList<>(Arrays.asList(literals));
        for (int i = 0; i < open.size(); i++) {
            Literal literal = open.get(i);
            if (literal.isTrue() || flat.contains(literal.not())) {
                return;
            }
            if (isConjunction(literal.not()) && literal != guard && isInlinable(literal)) {
                Step disjunction = disjunction(literal);
                Work.spend(10L * disjunction.clause().length);
                hints.add(disjunction);
                open.addAll(Arrays.asList(disjunction.clause()).subList(1, disjunction.clause().length));
            } else if (!literal.isFalse()) {
                flat.add(literal);
            }
        }
        Collections.reverse(hints);
        boolean unchanged = hints.size() == 1 && flat.size() == literals.length;
        steps.add(unchanged ? clause : Step.resolution(hints, flat.toArray(new Literal[0])));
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

    /** Collects a problem's clauses, and gives each definition once. */
    public final class Gathering {
        private final Set<Literal> literals = new HashSet<>();
        private final IntHashSet variables = new IntHashSet();

        /** One that goes on from here, and leaves this one as it is. */
        public Gathering branch() {
            Gathering branch = new Gathering();
            branch.literals.addAll(literals);
            branch.variables.addAll(variables);
            return branch;
        }

        /** The roots, and those of the definitions that they rely on that it has not given yet. */
        public List<Clause> add(List<Step> roots) {
            List<Clause> clauses = new ArrayList<>();
            for (Step root : roots) {
                List<Literal> own = Arrays.asList(root.clause());
                if (own.contains(formulas.truth())
                        || own.contains(formulas.truth().not())) {
                    List<Step> flat = new ArrayList<>(1);
                    addFlat(root, null, flat);
                    flat.forEach(step -> clauses.add(new Clause(step, null)));
                } else {
                    clauses.add(new Clause(root, null));
                }
            }
            for (int i = 0; i < clauses.size(); i++) {
                Clause clause = clauses.get(i);
                Work.spend(10 + 6L * clause.literals().length);
                for (Literal literal : clause.literals()) {
                    if (literal != clause.guard() && literals.add(literal)) {
                        addDefinitions(literal, clauses);
                    }
                }
            }
            return clauses;
        }

        private void addDefinitions(Literal literal, List<Clause> clauses) {
            for (Step step : definition(literal)) {
                clauses.add(new Clause(step, literal.not()));
            }
            if (literal.isConstraint()) {
                for (int variable : defined(literal.polynomial())) {
                    for (Step step : variables.add(variable) ? definition(variable) : List.<Step>of()) {
                        clauses.add(new Clause(step, null));
                    }
                }
            }
        }
    }
}
