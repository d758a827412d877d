package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Implicant;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Refutes the cases of a problem one by one, each by a polynomial identity. It is exhausted at the first case for which
 * it finds none, and never finds a solution.
 */
public final class CombinationSearch implements Strategy {
    /** Beyond these sizes, even identities of degree two are out of reach. */
    private static final int MAX_VARIABLES = 48;

    private static final int MAX_CLAUSES = 2000;
    /** From this case on, the lemmas are worth shortening. */
    private static final int MANY_CASES = 3;

    private final Formulas formulas;
    private final Sat sat = new Sat();
    private final Implicant implicant = new Implicant();
    private final Set<Literal> units = new HashSet<>();
    private final List<Step> lemmas = new ArrayList<>();
    private List<Refuter> refuters = List.of();
    private long caseWork;
    private boolean exhausted;

    public CombinationSearch(Formulas formulas, Problem problem) {
        this.formulas = formulas;
        problem.clauses().forEach(implicant::add);
        problem.clauses().forEach(clause -> sat.add(clause.step()));
        problem.units().forEach(unit -> units.add(unit.clause()[0]));
        problem.polynomials()
                .forEach(p -> SignLemmas.among(formulas, p, problem.formulas()).forEach(sat::add));
    }

    public static boolean suits(Problem problem) {
        return !problem.isLinear()
                && problem.variables().length <= MAX_VARIABLES
                && problem.clauses().size() <= MAX_CLAUSES;
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (Work.spent() < end) {
            if (refuters.isEmpty()) {
                Sat.Result result = sat.solve(end);
                if (result != Sat.Result.CONSISTENT) {
                    return result == Sat.Result.FAILED ? new Finding.Refutation(sat.failure()) : null;
                }
                refuters = refuters(implicant.of(sat, literal -> true));
                caseWork = 0;
            }
            long start = Work.spent();
            Step lemma = refute(refuters, budget);
            caseWork += Work.spent() - start;
            if (lemma == null) {
                exhausted = refuters.stream().allMatch(Refuter::isExhausted);
                return null;
            }
            lemmas.add(lemmas.size() < MANY_CASES ? lemma : shorten(lemma));
            sat.add(lemmas.get(lemmas.size() - 1));
            refuters = List.of();
        }
        return null;
    }

    private List<Refuter> refuters(List<Literal> constraints) {
        List<Refuter> made = new ArrayList<>();
        if (constraints.stream().anyMatch(Literal::isEquation)) {
            made.add(Nullstellensatz.byMembership(formulas, constraints));
            if (constraints.stream().anyMatch(Literal::isStrict)) {
                made.add(Nullstellensatz.byInverses(formulas, constraints));
            }
        }
        made.add(new Positivstellensatz(formulas, constraints));
        return made;
    }

    private static @Nullable Step refute(List<Refuter> refuters, long budget) {
        List<Refuter> open =
                refuters.stream().filter(refuter -> !refuter.isExhausted()).toList();
        for (Refuter refuter : open) {
            Step lemma = refuter.run(1 + budget / open.size());
            if (lemma != null) {
                return lemma;
            }
        }
        return null;
    }

    /** A numerical solution uses every constraint that it can, so its lemma would rule out a single case. */
    private Step shorten(Step lemma) {
        Step shortest = lemma;
        for (Literal literal : lemma.clause()) {
            List<Literal> others = new ArrayList<>(List.of(shortest.clause()));
            if (!units.contains(literal.not()) && others.remove(literal)) {
                others.replaceAll(Literal::not);
                Step shorter = Work.within(3 * caseWork, () -> refute(refuters(others), 3 * caseWork));
                shortest = shorter == null ? shortest : shorter;
            }
        }
        return shortest;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    @Override
    public List<Step> learnedClauses() {
        return lemmas;
    }
}
