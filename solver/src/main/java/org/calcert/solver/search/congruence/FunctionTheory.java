package org.calcert.solver.search.congruence;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.programs.batch.Verdict;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The theory of declared functions and sorts. The e-graph follows all equations between two variables, or one and a number.
 * Arithmetic and e-graph meet in the final check, after de Moura and Bjørner: only where the values give one function two
 * results at one point do the equalities of those arguments and results become atoms.
 */
public final class FunctionTheory implements Theory {
    /** The atoms that {@link Shortcuts} may get: so many for each node. */
    private static final int SHORTCUTS_PER_NODE = 2;

    private final Formulas formulas;
    private final Trail trail;
    private final boolean ownsSorts;

    /** What is made with the first constraint that concerns it. */
    private record Parts(EqualitySolver solver, Nodes nodes, Tables tables) {}

    private @Nullable Parts made;
    private int shortcuts;
    /** Greater than all numbers that a variable of a declared sort is compared with. */
    private Rational firstElement = Rational.ZERO;

    /**
     * Follows nothing yet.
     *
     * @param ownsSorts whether variables of declared sorts occur in equations alone, and so can be kept from the simplex
     */
    public FunctionTheory(Formulas formulas, Trail trail, boolean ownsSorts) {
        this.formulas = formulas;
        this.trail = trail;
        this.ownsSorts = ownsSorts;
    }

    private Parts parts() {
        if (made == null) {
            EqualitySolver solver = new EqualitySolver(formulas, trail, this);
            Nodes nodes = new Nodes(formulas, trail, solver);
            made = new Parts(solver, nodes, new Tables(formulas, nodes, !ownsSorts));
        }
        return made;
    }

    @Override
    public Concern load(Literal constraint) {
        if (made == null && !formulas.has(Feature.FUNCTIONS)) {
            return Concern.NONE;
        }
        Nodes nodes = parts().nodes;
        Polynomial p = constraint.polynomial();
        nodes.addApplications(p);
        if (constraint.formula().kind() != Formula.Kind.ZERO || !isEquality(p)) {
            return nodes.applications.isEmpty() ? Concern.NONE : Concern.SHARED;
        }
        int[] variables = p.variables();
        boolean symbolic = nodes.isSymbolic(variables[0]) || nodes.isSymbolic(variables[variables.length - 1]);
        Rational number = Rational.of(p.constantTerm().negate(), p.coefficient(0));
        if (symbolic && number.compareTo(firstElement) >= 0 && variables.length == 1) {
            firstElement = number.floor().add(Rational.ONE);
        }
        nodes.equate(
                nodes.of(variables[0]),
                variables.length == 2 ? nodes.of(variables[1]) : nodes.of(RationalPolynomial.of(number)),
                constraint.formula().literal());
        return symbolic && ownsSorts ? Concern.SOLE : Concern.SHARED;
    }

    /** Whether a primitive polynomial is x − y, or linear in its one variable. */
    private static boolean isEquality(Polynomial p) {
        return p.totalDegree() == 1
                && (p.variables().length == 1
                        || p.termCount() == 2
                                && p.coefficient(0).add(p.coefficient(1)).equals(BigInteger.ZERO));
    }

    @Override
    public @Nullable Clause propagate(boolean thorough, long pauseAt) {
        Nodes nodes = parts().nodes;
        parts().tables.forgetMoves();
        List<ENode> wanted = parts().solver.wanted();
        for (int i = 0; i < wanted.size() && shortcuts < SHORTCUTS_PER_NODE * nodes.count(); i += 2) {
            nodes.equate(wanted.get(i), wanted.get(i + 1));
            shortcuts++;
        }
        wanted.clear();
        return parts().solver.propagate();
    }

    @Override
    public Clause explain(int code) {
        return parts().solver.explain(code);
    }

    @Override
    public void backtrack(int trailSize) {
        parts().solver.backtrack(trailSize);
    }

    @Override
    public Verdict finalCheck(FinalCheck check) {
        List<ENode> clashes = parts().tables.clashes(check);
        for (int i = 0; i < clashes.size(); i += 2) {
            ENode a = clashes.get(i);
            ENode b = clashes.get(i + 1);
            for (int k = 0; k < a.args.length; k++) {
                Literal equal = parts().nodes.equate(a.args[k], b.args[k]);
                if (equal.isConstraint()) {
                    check.prefer(equal);
                }
            }
            check.add(Step.congruence(formulas, a.term.asVariable(), b.term.asVariable()));
        }
        return Verdict.DONE;
    }

    /** Each class of a declared sort is an element of its own. That of an enumeration has a number if it matters. */
    @Override
    public @Nullable Rational value(int variable) {
        Nodes nodes = parts().nodes;
        ENode node = nodes.find(variable);
        if (!ownsSorts || !nodes.isSymbolic(variable) || node == null) {
            return parts().tables.moved(variable);
        } else if (node.root.number != null) {
            return node.root.number.term.constantValue();
        }
        return formulas.sort(variable).constructors().isEmpty()
                ? firstElement.add(Rational.of(node.root.id))
                : Rational.ZERO;
    }

    @Override
    public void addTables(Assignment solution, IntFunction<Rational> values) {
        parts().tables.addTo(solution, values);
    }
}
