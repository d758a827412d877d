package org.calcert.solver.frontend.term;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.IndexedRoot;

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
        /** Its one argument is its body. */
        QUANTIFIER,
        VARIABLE,
        ALGEBRAIC,
        SHARED
    }

    /** The head of a quantified term. */
    record Quantifier(boolean universal, List<Term> variables) {}

    private static final Term[] NO_ARGS = {};

    public static final Term TRUE = apply(Operator.TRUE);
    public static final Term FALSE = apply(Operator.FALSE);

    private final Kind kind;
    private final Sort sort;
    private final Term[] args;
    private final boolean open;
    private final boolean standard;
    private final short quantifierDepth;

    /** The name, number, index, operator, macro or quantifier, by kind. One field keeps a large script's terms small. */
    private final Object head;

    private Term(Kind kind, Sort sort, Object head, Term[] args) {
        this.kind = kind;
        this.sort = sort;
        this.head = head;
        this.args = args;
        boolean hasParameter = kind == Kind.PARAMETER;
        boolean allStandard =
                switch (kind) {
                    case APPLICATION -> ((Operator) head).isStandard();
                    case CALL -> ((Macro) head).body().standard;
                    case QUANTIFIER, ALGEBRAIC -> false;
                    default -> true;
                };
        int depth = 0;
        for (Term arg : args) {
            depth = Math.max(depth, arg.quantifierDepth);
            hasParameter |= arg.open;
            allStandard &= arg.standard;
        }
        this.open = hasParameter;
        this.standard = allStandard;
        depth += kind == Kind.CALL ? ((Macro) head).body().quantifierDepth : kind == Kind.QUANTIFIER ? 1 : 0;
        this.quantifierDepth = (short) Math.min(depth, Short.MAX_VALUE);
    }

    /** A declared constant. Those of the same name and sort mean the same. */
    public static Term constant(String name, Sort sort) {
        return new Term(Kind.CONSTANT, sort, name, NO_ARGS);
    }

    public static Term number(Rational value) {
        return new Term(Kind.NUMBER, Sort.REAL, value, NO_ARGS);
    }

    public static Term algebraic(IndexedRoot root) {
        return new Term(Kind.ALGEBRAIC, Sort.REAL, root, NO_ARGS);
    }

    /** A new variable, whatever its name, for exactly one quantified term to bind. So nothing can capture it. */
    public static Term variable(String name, Sort sort) {
        return new Term(Kind.VARIABLE, sort, name, NO_ARGS);
    }

    /** Binds one or more terms made by {@link #variable}. Throws {@link IllegalArgumentException} for a real body. */
    public static Term quantified(boolean universal, List<Term> variables, Term body) {
        Term[] args = {body};
        requireSort(universal ? "forall" : "exists", args, 0, Sort.BOOL);
        return new Term(Kind.QUANTIFIER, Sort.BOOL, new Quantifier(universal, List.copyOf(variables)), args);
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

    /** Whether it prints in standard QF_NRA, which is all that version 1 of the certificate format reads. */
    public boolean isStandard() {
        return standard;
    }

    /** A bound on how deep its quantifiers nest once calls are expanded; 0 if it has none. */
    public int quantifierDepth() {
        return quantifierDepth;
    }

    public boolean isConstant() {
        return kind == Kind.CONSTANT;
    }

    /** The name of a constant or variable. */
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

    Quantifier quantifier() {
        return (Quantifier) head;
    }

    IndexedRoot root() {
        return (IndexedRoot) head;
    }
}
