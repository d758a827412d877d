package org.calcert.solver.frontend.term;

import org.calcert.solver.algebra.poly.Rational;

/**
 * An immutable, well-sorted term, compared by identity. Terms form a graph in which a compound term with several
 * parents is always reached through a {@link #shared} node. So a walk that remembers only those nodes takes linear
 * time, and the many terms that occur once cost it no table entry. No walk may recurse: terms can be very deep.
 */
public final class Term {
    enum Kind {
        CONSTANT,
        NUMBER,
        PARAMETER,
        APPLICATION,
        CALL,
        SHARED
    }

    private static final Term[] NO_ARGS = {};

    public static final Term TRUE = apply(Operator.TRUE);
    public static final Term FALSE = apply(Operator.FALSE);

    private final Kind kind;
    private final Sort sort;
    private final Term[] args;
    private final boolean open;

    /** The name, number, parameter index, operator or macro, by kind. One field keeps a large script's terms small. */
    private final Object head;

    private Term(Kind kind, Sort sort, Object head, Term[] args) {
        this.kind = kind;
        this.sort = sort;
        this.head = head;
        this.args = args;
        boolean hasParameter = kind == Kind.PARAMETER;
        for (Term arg : args) {
            hasParameter |= arg.open;
        }
        this.open = hasParameter;
    }

    /** A declared constant. Those of the same name and sort mean the same. */
    public static Term constant(String name, Sort sort) {
        return new Term(Kind.CONSTANT, sort, name, NO_ARGS);
    }

    public static Term number(Rational value) {
        return new Term(Kind.NUMBER, Sort.REAL, value, NO_ARGS);
    }

    /** Stands for an argument in the body of a {@link Macro}. */
    public static Term parameter(int index, Sort sort) {
        return new Term(Kind.PARAMETER, sort, index, NO_ARGS);
    }

    /** Keeps the array. Throws {@link IllegalArgumentException} if the arguments do not fit the operator. */
    public static Term apply(Operator operator, Term... args) {
        return new Term(Kind.APPLICATION, operator.sortOf(args), operator, args);
    }

    /** Keeps the array. Throws {@link IllegalArgumentException} if the arguments do not fit the macro. */
    public static Term call(Macro macro, Term... args) {
        if (args.length != macro.parameters().size()) {
            throw wrongCount(macro.name(), Integer.toString(macro.parameters().size()), args);
        }
        for (int i = 0; i < args.length; i++) {
            requireSort(macro.name(), args, i, macro.parameters().get(i));
        }
        return new Term(Kind.CALL, macro.body().sort, macro, args);
    }

    static IllegalArgumentException wrongCount(String function, String count, Term[] args) {
        return new IllegalArgumentException(function + " takes " + count + " argument(s), not " + args.length);
    }

    static void requireSort(String function, Term[] args, int index, Sort expected) {
        if (args[index].sort != expected) {
            throw new IllegalArgumentException("argument " + (index + 1) + " of " + function + " must be " + expected
                    + ", not " + args[index].sort);
        }
    }

    /** This term in the form that may be used any number of times. */
    public Term shared() {
        return kind == Kind.SHARED || args.length == 0 ? this : new Term(Kind.SHARED, sort, kind, new Term[] {this});
    }

    public Sort sort() {
        return sort;
    }

    /** Whether a parameter occurs in it. */
    boolean isOpen() {
        return open;
    }

    public boolean isConstant() {
        return kind == Kind.CONSTANT;
    }

    /** The name of a constant. */
    public String name() {
        return (String) head;
    }

    Kind kind() {
        return kind;
    }

    Term[] args() {
        return args;
    }

    Rational value() {
        return (Rational) head;
    }

    int index() {
        return (Integer) head;
    }

    Operator operator() {
        return (Operator) head;
    }

    Macro macro() {
        return (Macro) head;
    }
}
