package org.calcert.checker.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Node.Kind;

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

    /** A real or Bool constant of the script. */
    public int named(Kind kind, String name) {
        return number(new Node(kind, name, NO_ARGS, Fraction.ZERO, Fraction.ZERO));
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
        return node.id;
    }
}
