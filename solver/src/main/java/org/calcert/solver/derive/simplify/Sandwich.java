package org.calcert.solver.derive.simplify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.projection.ModelProjection;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The formulas that are true wherever one conjunction is, and false wherever another is. The two contradict each other,
 * have no quantifier, and may each have symbols of their own.
 */
public final class Sandwich implements Specification {
    private final Workspace space;
    private final List<Literal> inside;
    private final List<Literal> outside;
    private final Vocabulary insideWords;
    private final Vocabulary outsideWords;
    private final List<Example> found = new ArrayList<>();

    public Sandwich(Workspace space, List<Literal> inside, List<Literal> outside) {
        this.space = space;
        this.inside = inside;
        this.outside = outside;
        this.insideWords = space.vocabulary(space.formulas().and(inside));
        this.outsideWords = space.vocabulary(space.formulas().and(outside));
    }

    /** The formulas that are equivalent to this one. */
    public static Sandwich exactly(Workspace space, Literal formula) {
        return exactly(space, formula, List.of());
    }

    /** The formulas that are equivalent to this one wherever the assumptions hold. */
    public static Sandwich exactly(Workspace space, Literal formula, List<Literal> assumptions) {
        return new Sandwich(
                space,
                Stream.concat(assumptions.stream(), Stream.of(formula)).toList(),
                Stream.concat(assumptions.stream(), Stream.of(formula.not())).toList());
    }

    /** The atoms and Bool constants of either side that have only shared symbols. */
    public List<Literal> sharedLeaves() {
        return Stream.concat(insideWords.leaves().stream(), outsideWords.leaves().stream())
                .filter(leaf -> insideWords.expresses(leaf) && outsideWords.expresses(leaf))
                .map(Formula::literal)
                .toList();
    }

    /** The real variables of both sides. */
    public List<Integer> sharedVariables() {
        return insideWords.variables().stream()
                .filter(outsideWords.variables()::contains)
                .toList();
    }

    @Override
    public List<Example> counterexamples(Literal candidate) {
        return Stream.of(true, false)
                .map(side -> counterexample(candidate, side))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether the candidate has this truth value wherever it must. */
    boolean isRight(Literal candidate, boolean side) {
        for (Example example : found) {
            if (example.inside() == side && example.point().holds(candidate) != side) {
                return false;
            }
        }
        return counterexample(candidate, side) == null;
    }

    private @Nullable Example counterexample(Literal candidate, boolean side) {
        List<Literal> query = new ArrayList<>(side ? inside : outside);
        query.add(side ? candidate.not() : candidate);
        Interpretation model = space.model(query);
        if (model == null) {
            return null;
        }
        found.add(new Example(model, side));
        return found.get(found.size() - 1);
    }

    /** The projection of one side around its example excludes the other example. The cheaper side gives it. */
    @Override
    public Collection<Literal> distinctions(Example in, Example out) {
        List<Literal> needed = null;
        for (long budget = Efforts.FIRST_TURN; ; budget *= 2) {
            needed = needed == null ? Work.within(budget, () -> excluding(inside, out)) : needed;
            List<Literal> side = needed == null ? inside : needed;
            List<Literal> cell = Work.within(budget, () -> projection(side, in));
            cell = cell != null ? cell : Work.within(budget / 2, () -> projection(excluding(outside, in), out));
            if (cell != null) {
                return cell;
            }
        }
    }

    private List<Literal> projection(List<Literal> side, Example example) {
        return ModelProjection.of(
                space,
                space.formulas().and(side),
                example.point(),
                Set.copyOf(sharedVariables())::contains,
                bool -> insideWords.expresses(bool) && outsideWords.expresses(bool));
    }

    /** Those conjuncts of a side that it takes to exclude the other side's example, if that is rational. */
    private List<Literal> excluding(List<Literal> side, Example other) {
        List<Literal> query = new ArrayList<>(side);
        for (int variable : sharedVariables()) {
            Real value = other.point().value(variable);
            if (!value.isRational()) {
                return side;
            }
            query.add(space.formulas().equal(variable, RationalPolynomial.of(value.rational())));
        }
        for (Literal leaf : sharedLeaves()) {
            if (!leaf.isConstraint()) {
                query.add(other.point().holds(leaf) ? leaf : leaf.not());
            }
        }
        Set<Literal> core =
                new HashSet<>(Objects.requireNonNull(space.refutation(query)).inputs());
        return side.stream().filter(core::contains).toList();
    }
}
