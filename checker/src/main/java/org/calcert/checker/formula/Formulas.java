package org.calcert.checker.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Worker;

/**
 * Numbers each distinct variable and formula once. The script and the certificate both build theirs here, so two things
 * are the same exactly if their numbers are. A literal is a formula's number, or minus that for its negation.
 */
public final class Formulas {
    public static final int TRUE = 1;
    public static final int FALSE = -TRUE;

    private static final int[] NO_ARGS = {};

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Node> known = new HashMap<>();

    public Formulas() {
        connective(Kind.TRUE);
    }

    /** The node of a variable or a literal. */
    public Node node(int literal) {
        return nodes.get(Math.abs(literal) - 1);
    }

    /** A real or Bool constant of the script, or a bound variable. */
    public int named(Kind kind, String name) {
        return number(new Node(kind, name, NO_ARGS, Fraction.ZERO, Fraction.ZERO));
    }

    /** A bound variable that is in no formula yet. */
    public int fresh() {
        return named(Kind.BOUND, "#" + nodes.size());
    }

    /**
     * The formula that binds one or more distinct bound variables. They are renamed to canonical ones, which depend
     * only on how deep quantifiers nest in the body. So no inner quantifier has the same ones, and formulas that differ
     * only in their naming get one number.
     */
    public int exists(int[] variables, int body) {
        int height = node(body).height + 1;
        Map<Integer, Fraction> renaming = new HashMap<>();
        for (int i = 0; i < variables.length; i++) {
            int canonical = named(Kind.CANONICAL, height + "." + i);
            node(canonical).level = height;
            renaming.put(variables[i], Fraction.variable(canonical));
        }
        return quantifier(Integer.toString(variables.length), new Substitution(this, renaming, true).apply(body));
    }

    int quantifier(String count, int body) {
        return number(new Node(Kind.EXISTS, count, new int[] {body}, Fraction.ZERO, Fraction.ZERO));
    }

    /** Whether one of these bound variables is free in a literal or a variable. */
    public boolean isAnyFree(Set<Integer> variables, int literal) {
        Node node = node(literal);
        if (node.free == null) {
            node.free = new HashSet<>();
            collectFree(node, new HashSet<>(), node.free);
        }
        Worker.spend(20L * node.free.size());
        return !Collections.disjoint(variables, node.free);
    }

    private void collectFree(Node node, Set<Integer> seen, Set<Integer> free) {
        if (node.kind() == Kind.BOUND) {
            free.add(node.id);
        } else if (!node.isClosed() && seen.add(node.id)) {
            for (int part : node.parts()) {
                collectFree(node(part), seen, free);
            }
        }
    }

    public int sqrt(Fraction radicand) {
        return number(new Node(Kind.SQRT, "", NO_ARGS, radicand.reduced(), Fraction.ZERO));
    }

    /** The index-th distinct real root, from 1, of a polynomial in the top variable alone, which must have it. */
    public int algebraic(Polynomial p, int index) {
        Fraction primitive = Fraction.of(p.primitive());
        return number(new Node(Kind.ALGEBRAIC, Integer.toString(index), NO_ARGS, primitive, Fraction.ZERO));
    }

    public int choice(int condition, Fraction then, Fraction otherwise) {
        return number(new Node(Kind.CHOICE, "", new int[] {condition}, then.reduced(), otherwise.reduced()));
    }

    public int quotient(Fraction numerator, Fraction denominator) {
        return number(new Node(Kind.QUOTIENT, "", NO_ARGS, numerator.reduced(), denominator.reduced()));
    }

    public int connective(Kind kind, int... args) {
        return number(new Node(kind, "", args, Fraction.ZERO, Fraction.ZERO));
    }

    /** The literal that says that p has the given sign. */
    public int atom(int sign, Fraction p) {
        Polynomial polynomial = p.numerator();
        if (polynomial.isConstant()) {
            return polynomial.signum() == sign ? TRUE : FALSE;
        }
        Kind kind = sign == 0 ? Kind.ZERO : sign == polynomial.signum() ? Kind.POSITIVE : Kind.NEGATIVE;
        return number(new Node(kind, "", NO_ARGS, Fraction.of(polynomial.primitive()), Fraction.ZERO));
    }

    private int number(Node node) {
        Node earlier = known.putIfAbsent(node, node);
        if (earlier != null) {
            return earlier.id;
        }
        nodes.add(node);
        node.id = nodes.size();
        node.level = node.kind() == Kind.BOUND ? Integer.MAX_VALUE : 0;
        for (int part : node.parts()) {
            node.level = Math.max(node.level, node(part).level);
            node.height = Math.max(node.height, node(part).height);
        }
        node.height += node.kind() == Kind.EXISTS ? 1 : 0;
        return node.id;
    }
}
