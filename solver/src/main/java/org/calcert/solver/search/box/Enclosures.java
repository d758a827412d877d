package org.calcert.solver.search.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.formula.SquareRoot;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A box, and the {@link Node}s of the terms that are enclosed over it. A variable that is no function and has no other
 * reading becomes a coordinate when it is first met, and is unbounded until it is given a side.
 */
public final class Enclosures {
    /** What some variables stand for. */
    public interface Reading {
        /** The node for a variable; null leaves it a function or a coordinate. */
        @Nullable
        Node of(Enclosures box, int variable);

        /** That each of some variables equals a polynomial. */
        static Reading solving(Map<Integer, RationalPolynomial> solved) {
            return (box, variable) -> solved.containsKey(variable) ? box.of(solved.get(variable)) : null;
        }
    }

    private final Formulas formulas;
    private final Arithmetic arithmetic;
    private final Reading reading;
    private final boolean point;
    private final Node one;
    private final Map<Integer, Node> variables = new LinkedHashMap<>();
    private final Map<Monomial, Node> monomials = new HashMap<>();
    private final Map<RationalPolynomial, Node> polynomials = new HashMap<>();
    private final List<Node> angles = new ArrayList<>();
    private final IntArrayList coordinates = new IntArrayList();
    private Side[] sides = new Side[4];
    private long[] changes = new long[4];
    private long time;

    private Enclosures(Formulas formulas, Arithmetic arithmetic, Reading reading, boolean point) {
        this.formulas = formulas;
        this.arithmetic = arithmetic;
        this.reading = reading;
        this.point = point;
        this.one = fixed(arithmetic.one(), true);
    }

    /** For boxes, where no slope is computed in a coordinate whose side is a point. */
    public static Enclosures overBoxes(Formulas formulas, Arithmetic arithmetic, Reading reading) {
        return new Enclosures(formulas, arithmetic, reading, false);
    }

    /** For points, where the slopes are the gradient. */
    public static Enclosures atPoints(Formulas formulas, Arithmetic arithmetic, Reading reading) {
        return new Enclosures(formulas, arithmetic, reading, true);
    }

    /** Whether the rule {@code box} takes a variable for a function of its arguments. */
    public static boolean isFunction(Variable meaning) {
        return meaning instanceof Transcendental || meaning instanceof Quotient || meaning instanceof SquareRoot;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    boolean isPoint() {
        return point;
    }

    /** The number of coordinates so far. */
    public int dimension() {
        return coordinates.size();
    }

    public int variableAt(int coordinate) {
        return coordinates.get(coordinate);
    }

    /** All the variables that have nodes, each after those that it is made of. */
    public Set<Integer> variables() {
        return variables.keySet();
    }

    public Side side(int coordinate) {
        return sides[coordinate];
    }

    @SuppressWarnings("ReferenceEquality") // To compare sides would cost more than it saves.
    public void set(int coordinate, Side side) {
        if (sides[coordinate] != side) {
            sides[coordinate] = side;
            changes[coordinate] = ++time;
        }
    }

    long time() {
        return time;
    }

    long changedAt(int coordinate) {
        return changes[coordinate];
    }

    /** About the number of bits that the greatest argument of sin or cos loses when it is reduced. */
    public int angleBits() {
        double greatest = 1;
        for (Node angle : angles) {
            greatest = Math.max(
                    greatest,
                    Double.isFinite(angle.range().size()) ? angle.range().size() : 0);
        }
        return Math.getExponent(greatest);
    }

    /** A node that depends on no coordinate. */
    public Node fixed(Enclosure range, boolean smooth) {
        return new Leaves.Fixed(this, range, smooth);
    }

    /** A new coordinate, for a {@link Reading}. */
    public Node coordinate(int variable, Side side) {
        int index = coordinates.size();
        if (index == sides.length) {
            sides = Arrays.copyOf(sides, 2 * index);
            changes = Arrays.copyOf(changes, 2 * index);
        }
        coordinates.add(variable);
        sides[index] = side;
        return new Leaves.Coordinate(this, index);
    }

    public Node of(int variable) {
        Node node = variables.get(variable);
        if (node == null) {
            node = reading.of(this, variable);
            node = node != null ? node : byMeaning(variable);
            variables.put(variable, node);
        }
        return node;
    }

    private Node byMeaning(int variable) {
        Variable meaning = formulas.variable(variable);
        if (!isFunction(meaning)) {
            return coordinate(variable, Side.at(arithmetic.whole()));
        }
        Node[] arguments = meaning.parts().stream().map(this::of).toArray(Node[]::new);
        Elementary function = meaning instanceof Transcendental application ? application.elementary() : null;
        if (function == Elementary.SIN || function == Elementary.COS) {
            angles.add(arguments[0]);
        }
        return new FunctionNode(this, function, arguments);
    }

    public Node of(Polynomial p) {
        return of(RationalPolynomial.of(p));
    }

    public Node of(RationalPolynomial p) {
        Node node = polynomials.get(p);
        if (node == null) {
            int[] own = p.numerator().variables();
            node = new PolynomialNode(
                    this,
                    Arrays.stream(own).mapToObj(this::of).toArray(Node[]::new),
                    form(p.numerator(), p.denominator()),
                    place -> form(p.numerator().derivative(own[place]), p.denominator()));
            polynomials.put(p, node);
        }
        return node;
    }

    /** A weighted sum of terms that are not expanded into one. */
    public Node sum(Node[] terms, Enclosure[] weights) {
        return new PolynomialNode(
                this,
                terms,
                new PolynomialNode.Form(weights, terms, 1),
                place -> new PolynomialNode.Form(new Enclosure[] {weights[place]}, new Node[] {one}, 0));
    }

    private PolynomialNode.Form form(Polynomial p, BigInteger denominator) {
        Work.spend(40L * p.termCount());
        Enclosure[] coefficients = new Enclosure[p.termCount()];
        Node[] terms = new Node[p.termCount()];
        for (int term = 0; term < terms.length; term++) {
            coefficients[term] = arithmetic.number(Rational.of(p.coefficient(term), denominator));
            terms[term] = of(p.monomial(term));
        }
        return new PolynomialNode.Form(coefficients, terms, p.totalDegree());
    }

    private Node of(Monomial monomial) {
        if (monomial.degree() <= 1) {
            return monomial.size() == 0 ? one : of(monomial.variable(0));
        }
        Node node = monomials.get(monomial);
        if (node == null) {
            int variable = monomial.variable(0);
            node = monomial.size() == 1
                    ? new MonomialNode(this, of(variable), monomial.degree())
                    : new MonomialNode(
                            this, of(Monomial.of(variable, monomial.exponent(0))), of(monomial.without(variable)));
            monomials.put(monomial, node);
        }
        return node;
    }
}
