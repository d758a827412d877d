package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The graph of the formulas and variables that the active facts reach. It says what uses a node, and joins the facts
 * that share one into a part. Facts come and go as on a stack, each at the cost of the nodes that it alone reaches.
 */
final class Dependencies {
    /** A variable, a formula, or else the clause of its owner. */
    static final class Node {
        /** −1 if it is no variable. */
        final int variable;

        final @Nullable Formula formula;
        /** The oldest fact that reaches it. */
        final Fact owner;

        final Node[] parts;
        final List<Node> users = new ArrayList<>(2);

        private Node(int variable, @Nullable Formula formula, Fact owner, Node[] parts) {
            this.variable = variable;
            this.formula = formula;
            this.owner = owner;
            this.parts = parts;
        }

        /** Whether a model gives it a value of its own. */
        boolean isLeaf() {
            return variable >= 0
                    || formula != null
                            && (formula.kind() == Formula.Kind.BOOL || formula.kind() == Formula.Kind.EXISTS);
        }

        boolean isClause() {
            return variable < 0 && formula == null;
        }
    }

    private final Formulas formulas;
    private final boolean reachesBodies;
    private final IntObjectHashMap<Node> byFormula = new IntObjectHashMap<>();
    private final IntObjectHashMap<Node> byVariable = new IntObjectHashMap<>();

    /** The oldest application of each declared function. All are in one part, since they may have to agree. */
    private final Map<FunctionSymbol, Node> firstApplications = new HashMap<>();

    /** To it a quantified formula is a Bool constant. */
    Dependencies(Formulas formulas) {
        this(formulas, false);
    }

    private Dependencies(Formulas formulas, boolean reachesBodies) {
        this.formulas = formulas;
        this.reachesBodies = reachesBodies;
    }

    /** One in which a quantified formula reaches all that is in its body. */
    static Dependencies throughQuantifiers(Formulas formulas) {
        return new Dependencies(formulas, true);
    }

    /** Null unless an active fact reaches it. */
    @Nullable
    Node node(Formula formula) {
        return byFormula.get(formula.id());
    }

    @Nullable
    Node node(int variable) {
        return byVariable.get(variable);
    }

    int formulaCount() {
        return byFormula.size();
    }

    void push(Fact fact) {
        List<Node> parts = new ArrayList<>(1);
        for (Literal literal : fact.step.clause()) {
            reach(literal.formula(), fact, parts);
        }
        introduce(-1, null, fact, parts);
        fact.weight = fact.introduced.size();
        for (Node node : fact.introduced) {
            for (Node part : node.parts) {
                if (part.owner != fact) {
                    join(fact, part.owner.root());
                }
            }
            FunctionSymbol function = function(node);
            Node first = function == null ? null : firstApplications.putIfAbsent(function, node);
            if (first != null) {
                join(fact, first.owner.root());
            }
        }
    }

    private @Nullable FunctionSymbol function(Node node) {
        return node.variable >= 0 && formulas.variable(node.variable) instanceof Application application
                ? application.function()
                : null;
    }

    private void reach(Formula formula, Fact fact, List<Node> found) {
        Work.spend(8);
        Node node = byFormula.get(formula.id());
        if (node == null && formula.kind() != Formula.Kind.TRUE) {
            List<Node> parts = new ArrayList<>(4);
            for (Literal arg : formula.args()) {
                reach(arg.formula(), fact, parts);
            }
            if (formula.isAtom()) {
                fact.nonlinear += formula.polynomial().totalDegree() > 1 ? 1 : 0;
                reach(formula.polynomial(), fact, parts);
            } else if (reachesBodies && formula.kind() == Formula.Kind.EXISTS) {
                reach(formula.body().formula(), fact, parts);
            }
            node = introduce(-1, formula, fact, parts);
            byFormula.put(formula.id(), node);
        }
        if (node != null) {
            found.add(node);
        }
    }

    private void reach(Polynomial p, Fact fact, List<Node> found) {
        Work.spend(4L * p.variables().length);
        for (int variable : p.variables()) {
            Node node = byVariable.get(variable);
            if (node == null) {
                node = introduce(variable, null, fact, parts(formulas.variable(variable), fact));
                byVariable.put(variable, node);
            }
            found.add(node);
        }
    }

    private List<Node> parts(Variable meaning, Fact fact) {
        List<Node> parts = new ArrayList<>(0);
        fact.nonlinear += meaning.isLinear() ? 0 : 1;
        for (Literal condition : meaning.conditions()) {
            reach(condition.formula(), fact, parts);
        }
        for (RationalPolynomial part : meaning.parts()) {
            reach(part.numerator(), fact, parts);
        }
        return parts;
    }

    private static Node introduce(int variable, @Nullable Formula formula, Fact fact, List<Node> parts) {
        Node[] array = new Node[parts.size()];
        Node node = new Node(variable, formula, fact, array);
        for (int i = 0; i < array.length; i++) {
            array[i] = parts.get(i);
            array[i].users.add(node);
        }
        fact.introduced.add(node);
        if (node.isLeaf()) {
            fact.leaves.add(node);
        }
        return node;
    }

    /** The lighter tree goes under the heavier, which keeps them shallow without compressing paths. */
    private static void join(Fact fact, Fact other) {
        Fact own = fact.root();
        if (own != other) {
            Fact heavy = own.weight > other.weight ? own : other;
            Fact light = heavy == own ? other : own;
            light.parent = heavy;
            splice(heavy, light, 1);
            fact.joined.add(light);
        }
    }

    /** Exchanging two successors joins two rings, and parts them again. */
    private static void splice(Fact heavy, Fact light, int sign) {
        heavy.weight += sign * light.weight;
        heavy.nonlinear += sign * light.nonlinear;
        Fact next = heavy.next;
        heavy.next = light.next;
        light.next = next;
    }

    /** For the latest fact. */
    void pop(Fact fact) {
        Work.spend(8L * fact.introduced.size());
        for (int i = fact.joined.size() - 1; i >= 0; i--) {
            Fact light = fact.joined.get(i);
            splice(Objects.requireNonNull(light.parent), light, -1);
            light.parent = null;
        }
        for (int i = fact.introduced.size() - 1; i >= 0; i--) {
            Node node = fact.introduced.get(i);
            for (Node part : node.parts) {
                part.users.remove(part.users.size() - 1);
            }
            if (node.formula != null) {
                byFormula.remove(node.formula.id());
            } else if (node.variable >= 0) {
                byVariable.remove(node.variable);
                if (!firstApplications.isEmpty()) {
                    firstApplications.remove(function(node), node);
                }
            }
        }
    }
}
