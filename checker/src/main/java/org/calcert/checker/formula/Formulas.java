package org.calcert.checker.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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

    private static final int[] NONE = {};

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** The free bound variables of the nodes that were asked about. */
    private final Map<Integer, Set<Integer>> free = new HashMap<>();

    public Formulas() {
        connective(Kind.TRUE);
    }

    /** The node of a variable or a literal. */
    public Node node(int literal) {
        return nodes.get(Math.abs(literal) - 1);
    }

    /** A real or Bool constant of the script, or a bound variable. */
    public int named(Kind kind, String name) {
        return variable(kind, name, kind == Kind.BOUND ? Integer.MAX_VALUE : 0);
    }

    private int variable(Kind kind, String name, int level) {
        return number(new Node(kind, name, NONE, Fraction.ZERO, Fraction.ZERO, NONE, 0, level));
    }

    /**
     * The formula that binds one or more distinct bound variables. They are renamed to canonical ones, which depend
     * only on how deep quantifiers nest in the body. So no inner quantifier has the same ones, and formulas that differ
     * only in their naming get one number.
     */
    public int exists(int[] variables, int body) {
        int height = node(body).height() + 1;
        Map<Integer, Fraction> renaming = new HashMap<>();
        for (int i = 0; i < variables.length; i++) {
            renaming.put(variables[i], Fraction.variable(variable(Kind.CANONICAL, height + "." + i, height)));
        }
        return quantifier(Integer.toString(variables.length), new Substitution(this, renaming, true).apply(body));
    }

    int quantifier(String count, int body) {
        return number(Kind.EXISTS, count, new int[] {body}, Fraction.ZERO, Fraction.ZERO);
    }

    /** Whether one of these bound variables is free in one of the literals or variables. */
    public boolean isAnyFree(Set<Integer> variables, Collection<Integer> literals) {
        for (int literal : literals) {
            Set<Integer> found = free.computeIfAbsent(literal, id -> collectFree(id, new HashSet<>(), new HashSet<>()));
            Worker.spend(50 + 20L * found.size());
            if (!Collections.disjoint(variables, found)) {
                return true;
            }
        }
        return false;
    }

    private Set<Integer> collectFree(int id, Set<Integer> seen, Set<Integer> found) {
        Worker.spend(50);
        if (node(id).kind() == Kind.BOUND) {
            found.add(id);
        } else if (!node(id).isClosed() && seen.add(id)) {
            for (int part : node(id).parts()) {
                collectFree(part, seen, found);
            }
        }
        return found;
    }

    public int sqrt(Fraction radicand) {
        return number(Kind.SQRT, "", NONE, radicand.reduced(), Fraction.ZERO);
    }

    /** The index-th distinct real root, from 1, of a polynomial in the top variable alone, which must have it. */
    public int algebraic(Polynomial p, int index) {
        Fraction primitive = Fraction.of(p.primitive());
        return number(Kind.ALGEBRAIC, Integer.toString(index), NONE, primitive, Fraction.ZERO);
    }

    public int choice(int condition, Fraction then, Fraction otherwise) {
        return number(Kind.CHOICE, "", new int[] {condition}, then.reduced(), otherwise.reduced());
    }

    public int quotient(Fraction numerator, Fraction denominator) {
        return number(Kind.QUOTIENT, "", NONE, numerator.reduced(), denominator.reduced());
    }

    public int connective(Kind kind, int... args) {
        return number(kind, "", args, Fraction.ZERO, Fraction.ZERO);
    }

    /** The literal that says that p has the given sign. */
    public int atom(int sign, Fraction p) {
        Polynomial polynomial = p.numerator();
        if (polynomial.isConstant()) {
            return polynomial.signum() == sign ? TRUE : FALSE;
        }
        Kind kind = sign == 0 ? Kind.ZERO : sign == polynomial.signum() ? Kind.POSITIVE : Kind.NEGATIVE;
        return number(kind, "", NONE, Fraction.of(polynomial.primitive()), Fraction.ZERO);
    }

    private int number(Kind kind, String name, int[] args, Fraction first, Fraction second) {
        return number(new Node(kind, name, args, first, second, NONE, 0, 0));
    }

    /** If the node is new, its parts, height and level are worked out here. */
    private int number(Node key) {
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        List<Integer> variables = new ArrayList<>(key.polynomial().variables().headSet(Polynomial.TOP));
        variables.addAll(key.second().numerator().variables());
        int[] parts = Arrays.copyOf(key.args(), key.args().length + variables.size());
        Worker.spend(50 + 10L * parts.length);
        int height = 0;
        int level = key.level();
        for (int i = 0; i < parts.length; i++) {
            parts[i] = i < key.args().length ? Math.abs(parts[i]) : variables.get(i - key.args().length);
            height = Math.max(height, node(parts[i]).height());
            level = Math.max(level, node(parts[i]).level());
        }
        height += key.kind() == Kind.EXISTS ? 1 : 0;
        Node node = new Node(key.kind(), key.name(), key.args(), key.first(), key.second(), parts, height, level);
        nodes.add(node);
        numbers.put(node, nodes.size());
        return nodes.size();
    }
}
