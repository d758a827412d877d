package org.calcert.solver.search.cdclt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.linear.LinearTheory;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.search.sat.Implicant;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A SAT solver with the simplex and the other {@link Theories}, to which each product is a variable of its own. One that is
 * made for a problem assigns all its literals, and leaves the problem's disequations to the caller to split. A
 * goal-directed one loads definitions as it meets them, and decides only what its goals need.
 */
public final class Driver {
    /** Makes the theories that come after the simplex. */
    interface TheoryMaker {
        List<Theory> of(Context context, Trail trail, LinearTheory linear, boolean goalDirected);
    }

    private final Context context;
    private final Clausifier clausifier;
    private final ChoiceBounds choices;
    private final Sat sat = new Sat();
    private final LinearTheory linear;
    private final ChoiceLifting lifting;
    private final List<Theory> others;
    /** The simplex, and the others that some constraint concerns. */
    private final List<Theory> following = new ArrayList<>();

    /** Null if it is goal-directed. */
    private final @Nullable Implicant implicant;

    private Predicate<Literal> visible = constraint -> true;

    /** By index: the constraints that the theories have heard of, and those of them that the simplex did not get. */
    private final BitSet told = new BitSet();

    private final BitSet withheld = new BitSet();

    /** The literals and variables whose definitions are loaded. That of a disequation is the clause of its sides. */
    private final BitSet definedLiterals = new BitSet();

    private final BitSet definedVariables = new BitSet();

    /** The lemmas of final checks, and those of them that are goals now. */
    private final Set<Set<Literal>> lemmas = new HashSet<>();

    private Set<Set<Literal>> lemmaGoals = new HashSet<>();
    private boolean gaveUp;
    private long reportedConflicts;
    private long reportedPivots;

    Driver(Context context, Clausifier clausifier, @Nullable Implicant implicant, TheoryMaker theories) {
        this.context = context;
        this.clausifier = clausifier;
        this.choices = new ChoiceBounds(context.formulas());
        this.implicant = implicant;
        this.linear = new LinearTheory(context.formulas(), sat.trail());
        following.add(linear);
        this.lifting = new ChoiceLifting(context.formulas());
        this.others = theories.of(context, sat.trail(), linear, implicant == null);
        sat.follow(following);
    }

    public static Driver goalDirected(Context context, Clausifier clausifier) {
        return new Driver(context, clausifier, null, Theories::of);
    }

    public static Driver of(Context context, Problem problem) {
        return of(context, problem, constraint -> true);
    }

    /** As {@link #of(Context, Problem)}, where the theories hear only of some constraints, and the others are mere Bools. */
    public static Driver of(Context context, Problem problem, Predicate<Literal> visible) {
        Driver driver = new Driver(context, new Clausifier(context.formulas()), new Implicant(), Theories::of);
        driver.visible = visible;
        driver.add(problem);
        return driver;
    }

    /** As {@link #of(Context, Problem)}, with one theory that takes all constraints in the place of the usual ones. */
    public static Driver with(Context context, Problem problem, Function<Trail, Theory> theory) {
        Driver driver = new Driver(
                context,
                new Clausifier(context.formulas()),
                new Implicant(),
                (same, trail, linear, goalDirected) -> List.of(theory.apply(trail)));
        driver.add(problem);
        return driver;
    }

    /** A problem has the definitions that it needs, in the form that simplification has given them. */
    void add(Problem problem) {
        for (Problem.Clause clause : problem.clauses()) {
            add(clause.step());
            Objects.requireNonNull(implicant).add(clause);
            Literal guard = clause.guard();
            if (guard != null) {
                definedLiterals.set(guard.not().index());
            }
        }
        for (int variable : problem.variables()) {
            definedVariables.set(variable);
        }
    }

    /** Splits all the problem's disequations into their sides, for a caller that does not look at the values. */
    public void splitDisequations(Problem problem) {
        for (Problem.Clause clause : problem.clauses()) {
            for (Literal literal : clause.literals()) {
                if (literal.isDisequation()) {
                    add(SignLemmas.someSign(context.formulas(), literal.polynomial()));
                }
            }
        }
    }

    /** For assumptions, the trail and failures. The theories do not hear of a clause that is added there. */
    public Sat sat() {
        return sat;
    }

    public LinearTheory linear() {
        return linear;
    }

    /** Adds a clause by {@link Sat#add} and enforces its constraints, without any definitions. */
    public void add(Step clause) {
        sat.add(clause);
        enforceAll(clause);
    }

    /** As {@link #add(Step)}, by {@link Sat#addImplication}. */
    public void addImplication(Step clause) {
        sat.addImplication(clause);
        enforceAll(clause);
    }

    private void enforceAll(Step clause) {
        for (Literal literal : clause.clause()) {
            if (literal.isConstraint()) {
                enforce(literal);
            }
        }
    }

    /** From now on the theories make this constraint hold whenever it is true on the trail. */
    public void enforce(Literal constraint) {
        if (told.get(constraint.index()) || !visible.test(constraint)) {
            return;
        }
        told.set(constraint.index());
        for (Theory theory : others) {
            Theory.Concern concern = theory.load(constraint);
            if (concern == Theory.Concern.SOLE) {
                withheld.set(constraint.index());
            }
            if (concern != Theory.Concern.NONE && !following.contains(theory)) {
                List<Theory> before = List.copyOf(following);
                following.removeAll(others);
                others.stream()
                        .filter(other -> other == theory || before.contains(other))
                        .forEach(following::add);
                sat.follow(following);
            }
        }
        if (!withheld.get(constraint.index())) {
            linear.load(constraint);
        }
    }

    /** Says that a clause is going to be {@linkplain #define defined}, so that earlier ones can make use of it if it is a bound. */
    public void expect(Step clause) {
        if (clause.clause().length == 1) {
            choices.expect(clause.clause()[0]);
        }
    }

    /** Enforces the constraints of a clause, and adds the definitions of all that it mentions, but not the clause itself. */
    public void define(Step clause) {
        define(clause, null);
        if (clause.clause().length == 1) {
            choices.name(clause.clause()[0]);
        }
    }

    private void define(Step clause, @Nullable Literal guard) {
        for (Literal literal : clause.clause()) {
            if (literal != guard && !definedLiterals.get(literal.index())) {
                definedLiterals.set(literal.index());
                define(literal);
            }
        }
    }

    private void define(Literal literal) {
        // Lifting leaves a choice without its value, which an application needs if the choice is its argument.
        boolean lifts = implicant == null && !context.formulas().has(Feature.FUNCTIONS);
        List<Step> obligations = lifts && literal.isConstraint() ? lifting.definition(literal) : null;
        if (obligations != null) {
            load(obligations, literal.not());
        } else if (literal.isConstraint()) {
            enforce(literal);
            obligations = auxiliaryDefinitions(literal);
            for (Step bound : choices.lemmas(literal)) {
                sat.addPassive(bound);
                enforce(bound.clause()[0]);
            }
            if (literal.isDisequation() && !withheld.get(literal.index())) {
                // To split only when the values violate it costs several times the conflicts.
                Step sides = SignLemmas.someSign(context.formulas(), literal.polynomial());
                load(List.of(sides), literal.not());
                obligations.add(sides);
            }
        } else {
            obligations = clausifier.definition(literal);
            load(obligations, literal.not());
        }
        if (implicant == null && !obligations.isEmpty()) {
            sat.oblige(literal, obligations);
        }
    }

    private List<Step> auxiliaryDefinitions(Literal constraint) {
        List<Step> all = new ArrayList<>(0);
        for (int variable : clausifier.defined(constraint.polynomial())) {
            List<Step> definition = clausifier.definition(variable);
            if (!definition.isEmpty()) {
                all.addAll(definition);
                if (!definedVariables.get(variable)) {
                    definedVariables.set(variable);
                    load(definition, null);
                    choices.define(variable);
                }
            }
        }
        return all;
    }

    private void load(List<Step> clauses, @Nullable Literal guard) {
        for (Step clause : clauses) {
            if (implicant == null) {
                sat.addPassive(clause);
            } else {
                sat.add(clause);
                implicant.add(new Problem.Clause(clause, guard));
            }
            define(clause, guard);
        }
    }

    /** See {@link Sat#setGoals}. The clauses must have been {@linkplain #define defined}. */
    public void setGoals(List<Step> goals) {
        lemmaGoals = new HashSet<>();
        sat.setGoals(goals);
    }

    /** Adds a valid clause as {@link FinalCheck#add} does. Returns false if it is a goal already. */
    public boolean addLemma(Step lemma) {
        Set<Literal> literals = new HashSet<>(List.of(lemma.clause()));
        if (!lemmaGoals.add(literals)) {
            return false;
        }
        if (lemmas.add(literals)) {
            context.statistics().add(Counter.LEMMAS, 1);
            load(List.of(lemma), null);
        }
        if (implicant == null) {
            sat.addGoal(lemma);
        }
        return true;
    }

    /** See {@link Sat#propagate(long)}. It makes no final check. */
    public Sat.Result propagate(long pauseAt) {
        return reported(sat.propagate(pauseAt));
    }

    /** Searches for a trail against which no theory has a lemma, and pauses once {@link Work#spent} has passed the mark. */
    public Sat.Result solve(long pauseAt) {
        Sat.Result result = null;
        while (result == null) {
            result = reported(sat.solve(pauseAt));
            if (result == Sat.Result.CONSISTENT) {
                result = finalChecks(pauseAt);
            }
        }
        return result;
    }

    /** Null if the search is to go on with new lemmas. */
    private Sat.@Nullable Result finalChecks(long pauseAt) {
        Check check = new Check(pauseAt);
        if (implicant == null) {
            linear.settleOn(check.needed());
        }
        gaveUp = false;
        for (Theory theory : List.copyOf(following)) {
            Theory.Verdict verdict = theory.finalCheck(check);
            gaveUp |= verdict == Theory.Verdict.GAVE_UP || !check.added.isEmpty();
            if (check.apply()) {
                return null;
            } else if (verdict == Theory.Verdict.PAUSED) {
                return Sat.Result.PAUSED;
            }
        }
        return Sat.Result.CONSISTENT;
    }

    private final class Check implements FinalCheck {
        private final long pauseAt;
        private final List<Step> added = new ArrayList<>();
        private final List<Literal> preferred = new ArrayList<>();
        private @Nullable List<Literal> needed;

        Check(long pauseAt) {
            this.pauseAt = pauseAt;
        }

        @Override
        public List<Literal> needed() {
            if (needed == null) {
                needed = implicant == null ? sat.needed() : trueLiterals();
            }
            return needed;
        }

        @Override
        public Rational value(int variable) {
            return Driver.this.value(variable);
        }

        @Override
        public long pauseAt() {
            return pauseAt;
        }

        @Override
        public void add(Step lemma) {
            added.add(lemma);
        }

        @Override
        public void prefer(Literal literal) {
            preferred.add(literal);
        }

        /** Whether there was a new goal. */
        boolean apply() {
            boolean progress = false;
            for (Step lemma : added) {
                progress |= addLemma(lemma);
            }
            if (progress) {
                preferred.forEach(sat::suggest);
            }
            added.clear();
            preferred.clear();
            return progress;
        }
    }

    private List<Literal> trueLiterals() {
        List<Literal> literals = new ArrayList<>();
        Work.spend(2L * sat.trailSize());
        for (int i = 0; i < sat.trailSize(); i++) {
            Literal literal = sat.trailAt(i);
            if (!literal.isConstraint() || told.get(literal.index())) {
                literals.add(literal);
            }
        }
        return literals;
    }

    private Sat.Result reported(Sat.Result result) {
        context.statistics().add(Counter.CONFLICTS, sat.conflicts() - reportedConflicts);
        context.statistics().add(Counter.PIVOTS, linear.pivots() - reportedPivots);
        reportedConflicts = sat.conflicts();
        reportedPivots = linear.pivots();
        return result;
    }

    /** Whether a theory besides the simplex takes part, so that a consistent trail alone is no solution. */
    public boolean hasFinalChecks() {
        return following.size() > 1;
    }

    /** After CONSISTENT, whether some theory could not accept the values. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** After CONSISTENT, a variable's value; 0 if no theory knows it. */
    public Rational value(int variable) {
        for (int i = following.size() - 1; i >= 0; i--) {
            Rational value = following.get(i).value(variable);
            if (value != null) {
                return value;
            }
        }
        return Rational.ZERO;
    }

    /** After CONSISTENT, the values of these variables and of all Bool constants. */
    public Assignment solution(int[] variables) {
        Assignment values = new Assignment();
        for (int variable : variables) {
            values.add(variable, value(variable));
        }
        return withTables(withBools(values));
    }

    /** After CONSISTENT, adds the results that functions must have. */
    public Assignment withTables(Assignment values) {
        for (Theory theory : following) {
            theory.addTables(values, this::value);
        }
        return values;
    }

    /** Adds the Bool constants that are true on the trail. */
    public Assignment withBools(Assignment values) {
        for (int i = 0; i < sat.trailSize(); i++) {
            values.add(sat.trailAt(i));
        }
        return values;
    }

    /** After CONSISTENT, unless it is goal-directed: few constraints that are enough for the problem and the theories' lemmas. */
    public List<Literal> implicant(Predicate<Literal> preferred) {
        return Objects.requireNonNull(implicant).of(sat, preferred);
    }
}
