package org.calcert.solver.derive.simplify;

import java.util.Collection;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/**
 * Guesses the shortest formula that fits the examples so far, until the specification has no counterexample. Each one
 * has signs that no earlier example of its side had, so this ends. An example shows that each condition is needed.
 */
public final class Learner {
    /** The products of more polynomials than this would swamp the table. */
    private static final int MOST_MULTIPLIED = 6;

    private final Workspace space;
    private final Specification specification;
    private final TruthTable table;
    private final Size size;

    /** Starts with the factors of these atoms, these Bool constants and the signs of these variables. */
    public Learner(Workspace space, Specification specification, Collection<Literal> leaves, List<Integer> variables) {
        this.space = space;
        this.specification = specification;
        this.table = new TruthTable(space.formulas());
        this.size = new Size(space.algebra());
        specification.samples().forEach(table::add);
        admit(leaves);
        admit(specification.suggestions());
        variables.forEach(variable -> table.add(Polynomial.variable(variable)));
    }

    private void admit(Collection<Literal> leaves) {
        for (Literal leaf : leaves) {
            if (leaf.isConstraint()) {
                space.algebra().factors(leaf.polynomial()).forEach(factor -> table.add(factor.polynomial()));
            } else {
                table.add(leaf.formula());
            }
        }
    }

    /** A call that a budget cuts short keeps its examples for the next. */
    public Literal learn() {
        while (true) {
            for (List<Example> pair = table.confusion(); !pair.isEmpty(); pair = table.confusion()) {
                admit(specification.distinctions(pair.get(0), pair.get(1)));
                if (table.confusion().equals(pair)) {
                    throw new IllegalStateException("nothing tells two examples apart");
                }
            }
            Literal candidate = Separation.of(space, table, size);
            List<Example> wrong = specification.counterexamples(candidate);
            if (wrong.isEmpty()) {
                return candidate;
            }
            wrong.forEach(table::add);
        }
    }

    /** A learned formula, or a shorter one in which products of its polynomials stand for cases of their signs. */
    public Literal withProducts(Literal learned, long budget) {
        List<Polynomial> used = space.vocabulary(learned).leaves().stream()
                .filter(Formula::isAtom)
                .map(Formula::polynomial)
                .distinct()
                .toList();
        // A product pays only where it replaces two uses each of two polynomials.
        double once = used.stream()
                .mapToDouble(p -> size.of(space.formulas().zero(p)))
                .sum();
        if (used.size() > MOST_MULTIPLIED || size.of(learned) < once + 2) {
            return learned;
        }
        Literal shorter = Work.within(budget, () -> {
            for (int i = 0; i < used.size(); i++) {
                for (int j = 0; j < i; j++) {
                    table.add(used.get(i).multiply(used.get(j)));
                }
            }
            return learn();
        });
        return shorter != null && size.of(shorter) < size.of(learned) - 0.5 ? shorter : learned;
    }
}
