package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the node of each term once, and hands applications and equalities to the solver. */
final class Nodes {
    private static final ENode[] NONE = {};

    private final Formulas formulas;
    private final Trail trail;
    private final EqualitySolver solver;
    private final Map<RationalPolynomial, ENode> byTerm = new HashMap<>();
    private final IntObjectHashMap<ENode> byVariable = new IntObjectHashMap<>();
    private final Map<FunctionSymbol, Integer> functions = new HashMap<>();
    private final Map<Integer, Boolean> symbolic = new HashMap<>();
    final List<ENode> applications = new ArrayList<>();

    Nodes(Formulas formulas, Trail trail, EqualitySolver solver) {
        this.formulas = formulas;
        this.trail = trail;
        this.solver = solver;
    }

    @Nullable
    ENode find(int variable) {
        return byVariable.get(variable);
    }

    /** Makes the nodes of the applications among a polynomial's variables. */
    void addApplications(Polynomial p) {
        for (int variable : p.variables()) {
            if (find(variable) == null && formulas.variable(variable) instanceof Application) {
                of(variable);
            }
        }
    }

    ENode of(RationalPolynomial term) {
        if (term.asVariable() >= 0) {
            return of(term.asVariable());
        }
        ENode node = byTerm.get(term);
        if (node == null) {
            addApplications(term.numerator());
            node = new ENode(count(), term, -1, NONE);
            byTerm.put(term, node);
        }
        return node;
    }

    ENode of(int variable) {
        ENode node = find(variable);
        if (node != null) {
            return node;
        }
        Work.spend(40);
        RationalPolynomial term = RationalPolynomial.of(Polynomial.variable(variable));
        if (formulas.variable(variable) instanceof Application application) {
            ENode[] args = new ENode[application.arguments().size()];
            for (int i = 0; i < args.length; i++) {
                args[i] = of(application.arguments().get(i));
            }
            node = new ENode(
                    count(), term, functions.computeIfAbsent(application.function(), f -> functions.size()), args);
            if (application.function().result() == Sort.BOOL) {
                node.truth = trail.code(formulas.positive(term.numerator()));
            }
            applications.add(node);
            solver.add(node);
        } else {
            node = new ENode(count(), term, -1, NONE);
        }
        byVariable.put(variable, node);
        return node;
    }

    int count() {
        return byTerm.size() + byVariable.size();
    }

    /** Gives two nodes their atom, unless their terms differ by a constant, and returns it. */
    Literal equate(ENode a, ENode b) {
        Literal atom = formulas.zero(a.term.subtract(b.term).numerator());
        equate(a, b, atom);
        return atom;
    }

    void equate(ENode a, ENode b, Literal atom) {
        if (atom.isConstraint()) {
            solver.add(new ENode.Equality(a, b, trail.code(atom)));
        }
    }

    /** Whether it is of a declared sort, or a choice that has such a branch, as one between constructors may. */
    boolean isSymbolic(int variable) {
        Boolean known = symbolic.get(variable);
        if (known == null) {
            Variable meaning = formulas.variable(variable);
            known = meaning.sort().isDeclared()
                    || meaning instanceof Choice choice
                            && (isSymbolic(choice.then()) || isSymbolic(choice.otherwise()));
            symbolic.put(variable, known);
        }
        return known;
    }

    boolean isSymbolic(RationalPolynomial term) {
        return term.asVariable() >= 0 && isSymbolic(term.asVariable());
    }
}
