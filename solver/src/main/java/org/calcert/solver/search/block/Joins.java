package org.calcert.solver.search.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds inequalities that hold in every case of a disjunction, given the facts so far. They are sought for each group of
 * variables that occur in the same cases, such as the coefficients of one template. The candidates are the sides of each
 * case's projection to the group. What one disjunction gives is a fact for the next, so that a chain of them takes the sum
 * of their sizes, where a search takes the product.
 */
final class Joins {
    private static final int MAX_GROUP = 6;
    /** Around a cycle, the facts can get stronger for ever. */
    private static final int MAX_PASSES = 3;

    private static final int MAX_CANDIDATES = 200;

    private final Formulas formulas;
    private final Sat sat;
    private final Driver driver;
    /** Has the facts alone, to tell which candidates are new. */
    private final Driver known;

    private final ClauseGraph graph;
    private final List<List<Literal>> disjunctions = new ArrayList<>();
    private final Set<Literal> asserted = new HashSet<>();
    private final Set<Literal> facts = new LinkedHashSet<>();
    private final List<Set<Integer>> groups = new ArrayList<>();
    private int steps;
    private int lastGain;

    /** The solver is to have the problem's clauses, and no assumptions, at each step. */
    Joins(Context context, Problem problem, Driver driver) {
        this.formulas = context.formulas();
        this.driver = driver;
        this.sat = driver.sat();
        this.known = Driver.of(context, new Problem(List.of()));
        this.graph = new ClauseGraph(problem);
        graph.roots().forEach(root -> take(root, null));
        Map<Integer, Set<Literal>> places = new TreeMap<>();
        for (List<Literal> options : disjunctions) {
            for (Literal option : options) {
                for (int variable : variables(constraints(option))) {
                    places.computeIfAbsent(variable, key -> new HashSet<>()).add(option);
                }
            }
        }
        Map<Set<Literal>, Set<Integer>> byPlaces = new LinkedHashMap<>();
        places.forEach((variable, where) ->
                byPlaces.computeIfAbsent(where, key -> new TreeSet<>()).add(variable));
        byPlaces.values().stream().filter(group -> group.size() <= MAX_GROUP).forEach(groups::add);
    }

    /** Files a clause whose guard, if it has one, is false, as a disjunction or as facts. */
    private void take(Step clause, @Nullable Literal guard) {
        Work.spend(5L * clause.clause().length);
        List<Literal> options = Arrays.stream(clause.clause())
                .filter(literal -> literal != guard)
                .toList();
        if (options.size() != 1) {
            disjunctions.add(options);
        } else if (asserted.add(options.get(0))) {
            Literal fact = options.get(0);
            known.add(clause);
            graph.definition(fact).forEach(part -> take(part, fact.not()));
            if (fact.isConstraint() && !fact.isDisequation()) {
                facts.add(fact);
            }
        }
    }

    /** The equations and inequalities that a literal is the conjunction of. */
    private List<Literal> constraints(Literal option) {
        List<Literal> constraints = new ArrayList<>(List.of(option));
        for (Step clause : graph.definition(option)) {
            if (clause.clause().length == 2) {
                constraints.add(clause.clause()[clause.clause()[0] == option.not() ? 1 : 0]);
            }
        }
        Work.spend(10L * constraints.size());
        constraints.removeIf(literal -> !literal.isConstraint() || literal.isDisequation());
        return constraints;
    }

    private static Set<Integer> variables(Collection<Literal> constraints) {
        Set<Integer> variables = new HashSet<>();
        for (Literal constraint : constraints) {
            Work.spend(5L * constraint.polynomial().termCount());
            Arrays.stream(constraint.polynomial().variables()).forEach(variables::add);
        }
        return variables;
    }

    /** Takes the next disjunction, and adds what it finds to the solver. Returns false if there is no more to do. */
    boolean step() {
        int count = disjunctions.size();
        if (steps - lastGain >= count || steps >= MAX_PASSES * count) {
            return false;
        }
        List<Literal> options = new ArrayList<>(disjunctions.get(steps++ % count));
        options.removeIf(this::fails);
        List<Set<Integer>> shared = new ArrayList<>(options.isEmpty() ? List.of() : groups);
        for (Literal option : options) {
            Set<Integer> own = variables(constraints(option));
            Work.spend(3L * shared.size());
            shared.removeIf(group -> !own.containsAll(group));
        }
        shared.forEach(group -> join(options, group));
        return true;
    }

    private boolean fails(Literal assumption) {
        return fails(sat, assumption);
    }

    private static boolean fails(Sat sat, Literal assumption) {
        int before = sat.assumptionCount();
        if (sat.value(assumption) < 0) {
            return true;
        }
        sat.assume(assumption);
        boolean failed = sat.propagate() == Sat.Result.FAILED;
        sat.retractTo(before);
        return failed;
    }

    private void join(List<Literal> options, Set<Integer> group) {
        Set<Polynomial> sides = new LinkedHashSet<>();
        for (int i = 0; i < options.size() && sides.size() < MAX_CANDIDATES; i++) {
            for (WeightedSum side : projection(options.get(i), group)) {
                sides.add(side.polynomial);
                if (side.relation == WeightedSum.Relation.ZERO) {
                    sides.add(side.polynomial.negate());
                }
            }
        }
        List<Polynomial> weak = new ArrayList<>();
        for (Polynomial side : sides) {
            if (establish(formulas.negative(side).not(), options) && !establish(formulas.positive(side), options)) {
                weak.add(side);
            }
        }
        // The cases may reach every side without reaching the apex where these meet.
        if (weak.size() > 1) {
            establish(formulas.positive(Polynomial.sum(weak)), options);
        }
    }

    private List<WeightedSum> projection(Literal option, Set<Integer> group) {
        CaseProjection projection = new CaseProjection(variable -> !group.contains(variable), variable -> false);
        List<Literal> own = constraints(option);
        Set<Integer> reached = variables(own);
        own.forEach(projection::add);
        Work.spend(5L * facts.size());
        for (Literal fact : facts) {
            if (Arrays.stream(fact.polynomial().variables()).allMatch(reached::contains)) {
                projection.add(fact);
            }
        }
        projection.project();
        return projection.constraints().stream()
                .filter(side -> Arrays.stream(side.polynomial.variables()).allMatch(group::contains))
                .toList();
    }

    /** Whether the candidate is new, and holds in every case. Then it is a fact from now on. */
    private boolean establish(Literal candidate, List<Literal> options) {
        if (!candidate.isConstraint() || sat.propagate() == Sat.Result.FAILED) {
            return false;
        }
        known.enforce(candidate.not());
        if (fails(known.sat(), candidate.not())) {
            return false;
        }
        driver.enforce(candidate.not());
        sat.assume(candidate.not());
        boolean holds = options.stream().allMatch(this::fails) && sat.propagate() == Sat.Result.FAILED;
        Step proof = holds ? sat.failure() : null;
        sat.retractTo(0);
        if (proof != null) {
            driver.add(proof);
            facts.add(candidate);
            known.add(proof);
            lastGain = steps;
        }
        return holds;
    }
}
