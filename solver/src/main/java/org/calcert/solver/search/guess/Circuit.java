package org.calcert.solver.search.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A problem as a monotone circuit over sign conditions, so that a point alone decides it. The point's coordinates are
 * the real variables, and then one for each Bool constant, which is true where its coordinate is positive.
 */
final class Circuit {
    /** A leaf allows some signs of a polynomial. Any other node holds if it has enough children that hold. */
    static final class Node {
        private static final int[] NO_CHILDREN = {};

        /** Negative unless this is a leaf. */
        final int polynomial;

        final int[] children;

        /** One for a disjunction; the number of children for a conjunction. */
        final int needed;

        private final int signs;

        private Node(int polynomial, int signs, int[] children, int needed) {
            this.polynomial = polynomial;
            this.signs = signs;
            this.children = children;
            this.needed = needed;
        }

        boolean isLeaf() {
            return polynomial >= 0;
        }

        boolean allows(int sign) {
            return (signs >> (sign + 1) & 1) == 1;
        }

        boolean isEquation() {
            return signs == ZERO;
        }
    }

    /** No coordinate gets much larger. */
    static final double HUGE = 1e150;

    private static final int NEGATIVE = 1;
    private static final int ZERO = 2;
    private static final int POSITIVE = 4;

    /** The variable of each real coordinate. */
    final int[] variables;

    final List<Literal> bools = new ArrayList<>();
    final FloatPolynomial[] polynomials;

    /** Children come before their parents. */
    final Node[] nodes;

    /** The nodes that must hold. */
    final int[] roots;

    /** The closure of the bounds that roots put on single coordinates. */
    final double[] lower;

    final double[] upper;

    /** The number of nodes, edges, terms and factors. */
    final long size;

    /** The coordinates of Int variables. */
    final BitSet whole = new BitSet();

    Circuit(Problem problem, IntPredicate isWhole) {
        variables = problem.variables();
        for (int c = 0; c < variables.length; c++) {
            whole.set(c, isWhole.test(variables[c]));
        }
        Builder builder = new Builder();
        roots = builder.roots(problem);
        nodes = builder.built.toArray(new Node[0]);
        polynomials = builder.images.toArray(new FloatPolynomial[0]);
        lower = new double[variables.length + bools.size()];
        upper = new double[lower.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int root : roots) {
            bound(nodes[root]);
        }
        long total = 0;
        for (Node node : nodes) {
            total += 1 + node.children.length;
        }
        for (FloatPolynomial p : polynomials) {
            total += p.size();
        }
        size = total;
    }

    int dimension() {
        return lower.length;
    }

    boolean isConjunction() {
        for (int root : roots) {
            if (!nodes[root].isLeaf()) {
                return false;
            }
        }
        return true;
    }

    double clamp(int coordinate, double value) {
        return value < lower[coordinate] ? lower[coordinate] : value > upper[coordinate] ? upper[coordinate] : value;
    }

    private void bound(Node node) {
        FloatPolynomial p = node.isLeaf() ? polynomials[node.polynomial] : null;
        if (p != null && p.coordinates.length == 1 && p.exact.totalDegree() == 1) {
            // An atom's leading coefficient is positive.
            double root = Rational.of(p.exact.constantTerm().negate(), p.exact.coefficient(0))
                    .doubleValue();
            int c = p.coordinates[0];
            if (whole.get(c) && Math.abs(root) < HUGE) {
                lower[c] = node.allows(-1)
                        ? lower[c]
                        : Math.max(lower[c], node.allows(0) ? Math.ceil(root) : Math.floor(root) + 1);
                upper[c] = node.allows(1)
                        ? upper[c]
                        : Math.min(upper[c], node.allows(0) ? Math.floor(root) : Math.ceil(root) - 1);
            } else if (Math.abs(root) < HUGE) {
                lower[c] = node.allows(-1) ? lower[c] : Math.max(lower[c], root);
                upper[c] = node.allows(1) ? upper[c] : Math.min(upper[c], root);
            }
        }
    }

    private final class Builder {
        final List<Node> built = new ArrayList<>();
        final List<FloatPolynomial> images = new ArrayList<>();
        private final Map<Literal, List<Clause>> definitions = new HashMap<>();
        private final Map<Literal, Integer> literals = new HashMap<>();
        private final Map<Polynomial, Integer> imageOfPolynomial = new HashMap<>();
        private final Map<Formula, Integer> imageOfBool = new HashMap<>();

        int[] roots(Problem problem) {
            List<Clause> facts = new ArrayList<>();
            for (Clause clause : problem.clauses()) {
                Literal guard = clause.guard();
                if (guard != null && !definitions.containsKey(guard.not())) {
                    definitions.put(guard.not(), new ArrayList<>());
                }
                (guard == null ? facts : definitions.getOrDefault(guard.not(), facts)).add(clause);
            }
            return disjunctions(facts);
        }

        private int[] disjunctions(List<Clause> clauses) {
            int[] result = new int[clauses.size()];
            for (int i = 0; i < result.length; i++) {
                Clause clause = clauses.get(i);
                Work.spend(20L * clause.literals().length);
                IntArrayList children = new IntArrayList();
                for (Literal literal : clause.literals()) {
                    if (literal != clause.guard()) {
                        children.add(node(literal));
                    }
                }
                result[i] = gate(children.toArray(), 1);
            }
            return result;
        }

        private int gate(int[] children, int needed) {
            return children.length == 1 ? children[0] : add(new Node(-1, 0, children, needed));
        }

        private int add(Node node) {
            built.add(node);
            return built.size() - 1;
        }

        private int node(Literal literal) {
            Integer known = literals.get(literal);
            if (known == null) {
                known = build(literal);
                literals.put(literal, known);
            }
            return known;
        }

        private int build(Literal literal) {
            if (literal.isConstraint()) {
                int signs = (literal.allows(-1) ? NEGATIVE : 0)
                        | (literal.allows(0) ? ZERO : 0)
                        | (literal.allows(1) ? POSITIVE : 0);
                return add(new Node(image(literal.polynomial()), signs, Node.NO_CHILDREN, 0));
            }
            // To the engine a quantified formula is one more Bool constant.
            if (literal.formula().kind() == Formula.Kind.BOOL
                    || literal.formula().kind() == Formula.Kind.EXISTS) {
                int signs = literal.isNegated() ? NEGATIVE | ZERO : POSITIVE;
                return add(new Node(image(literal.formula()), signs, Node.NO_CHILDREN, 0));
            }
            int[] conjuncts = disjunctions(definitions.getOrDefault(literal, List.of()));
            return gate(conjuncts, conjuncts.length);
        }

        private int image(Polynomial p) {
            Integer known = imageOfPolynomial.putIfAbsent(p, images.size());
            if (known != null) {
                return known;
            }
            int[] coordinates = new int[p.variables().length];
            for (int slot = 0; slot < coordinates.length; slot++) {
                coordinates[slot] = Arrays.binarySearch(variables, p.variables()[slot]);
            }
            images.add(new FloatPolynomial(p, coordinates));
            return images.size() - 1;
        }

        private int image(Formula bool) {
            Integer known = imageOfBool.putIfAbsent(bool, images.size());
            if (known != null) {
                return known;
            }
            images.add(new FloatPolynomial(Polynomial.variable(0), new int[] {variables.length + bools.size()}));
            bools.add(bool.literal());
            return images.size() - 1;
        }
    }
}
