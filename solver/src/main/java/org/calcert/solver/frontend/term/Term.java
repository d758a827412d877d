package org.calcert.solver.frontend.term;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Sort;

/**
 * An immutable, well-sorted term, compared by identity; {@link TermEquality} compares structure. Terms form a graph in
 * which a compound term with several parents is always reached through a {@link #shared} node. So a walk that remembers
 * only those nodes takes linear time, and the many terms that occur once cost it no table entry. No walk may recurse:
 * terms can be very deep.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals never leave the program. Unlike an enum's hash, they are alike on each run.
public final class Term {
    /** What a node is. */
    public enum Kind {
        CONSTANT,
        NUMBER,
        PARAMETER,
        APPLICATION,
        CALL,
        /** An application of a declared function. */
        FUNCTION,
        /** An element of an enumeration. */
        CONSTRUCTOR,
        /** Its one argument is its body. */
        QUANTIFIER,
        VARIABLE,
        ALGEBRAIC,
        SHARED
    }

    /**
     * The head of a quantified term.
     *
     * @param patterns hints for the search, which are no part of the meaning: each is some terms that an instance should match
     */
    public record Quantifier(boolean universal, List<Term> variables, List<List<Term>> patterns) {}

    private static final Kind[] KINDS = Kind.values();
    private static final Term[] NO_ARGS = {};

    public static final Term TRUE = apply(Operator.TRUE);
    public static final Term FALSE = apply(Operator.FALSE);

    // What is true of a term if it is of one of its parts.
    private static final int OPEN = 1;
    private static final int DIALECT = 2;
    private static final int SYMBOLIC = 4;
    private static final int INTEGERS = 8;

    // With the kind and the marks in a byte each, a node takes 32 bytes.
    private final byte kind;
    private final byte marks;
    private final Sort sort;
    private final int hash;
    private final Term[] args;
    private final short quantifierDepth;

    /** The name, number, index, operator, macro or quantifier, by kind. One field keeps a large script's terms small. */
    private final Object head;

    private Term(Kind kind, Sort sort, Object head, Term[] args) {
        this.kind = (byte) kind.ordinal();
        this.sort = sort;
        this.hash = kind == Kind.SHARED ? args[0].hash : hash(kind, sort, head, args);
        this.head = head;
        this.args = args;
        int all =
                switch (kind) {
                    case CONSTANT, VARIABLE -> sort == Sort.INT ? SYMBOLIC | INTEGERS : SYMBOLIC;
                    case PARAMETER -> OPEN;
                    case FUNCTION ->
                        sort == Sort.INT || ((FunctionSymbol) head).parameters().contains(Sort.INT)
                                ? SYMBOLIC | INTEGERS
                                : SYMBOLIC;
                    case APPLICATION -> ((Operator) head).isStandard() || head == Operator.TO_REAL ? 0 : DIALECT;
                    case CALL -> ((Macro) head).body().marks & ~OPEN;
                    case QUANTIFIER, ALGEBRAIC -> DIALECT;
                    case NUMBER, CONSTRUCTOR, SHARED -> 0;
                };
        int depth = 0;
        for (Term arg : args) {
            depth = Math.max(depth, arg.quantifierDepth);
            all |= arg.marks;
        }
        boolean rounds = head == Operator.TO_INT || head == Operator.DIV || head == Operator.MOD;
        this.marks = (byte) (rounds && (all & SYMBOLIC) != 0 ? all | INTEGERS : all);
        depth += kind == Kind.CALL ? ((Macro) head).body().quantifierDepth : kind == Kind.QUANTIFIER ? 1 : 0;
        this.quantifierDepth = (short) Math.min(depth, Short.MAX_VALUE);
    }

    /** Depends neither on the run nor on what {@link TermEquality} passes over. */
    private static int hash(Kind kind, Sort sort, Object head, Term[] args) {
        int ofHead =
                switch (kind) {
                    case APPLICATION -> ((Operator) head).ordinal();
                    case CALL -> ((Macro) head).body().hash;
                    case QUANTIFIER -> ((Quantifier) head).universal() ? 1 : 0;
                    case VARIABLE -> 0;
                    default -> head.hashCode();
                };
        int hash = mix(mix(kind.ordinal(), sort == Sort.BOOL ? 1 : 0), ofHead);
        for (Term arg : args) {
            hash = mix(hash, arg.hash);
        }
        return hash;
    }

    private static int mix(int hash, int next) {
        return Integer.rotateLeft((hash + 1) * 0x9E3779B1, 15) * 0x85EBCA6B + next;
    }

    /** A declared constant. Those of the same name and sort mean the same. */
    public static Term constant(String name, Sort sort) {
        return new Term(Kind.CONSTANT, sort, name, NO_ARGS);
    }

    /** A number of the sort Real. */
    public static Term number(Rational value) {
        return number(value, Sort.REAL);
    }

    /** A number of the sort Real, or a whole one of the sort Int. */
    public static Term number(Rational value, Sort sort) {
        return new Term(Kind.NUMBER, sort, value, NO_ARGS);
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
        return quantified(universal, variables, body, List.of());
    }

    /** Likewise, with patterns. */
    public static Term quantified(boolean universal, List<Term> variables, Term body, List<List<Term>> patterns) {
        Term[] args = {body};
        requireSort(universal ? "forall" : "exists", args, 0, Sort.BOOL);
        return new Term(Kind.QUANTIFIER, Sort.BOOL, new Quantifier(universal, List.copyOf(variables), patterns), args);
    }

    /** Stands for an argument in the body of a {@link Macro}. */
    public static Term parameter(int index, Sort sort) {
        return new Term(Kind.PARAMETER, sort, index, NO_ARGS);
    }

    /**
     * Keeps the array. A negative number or a fraction, which SMT-LIB spells as an application, becomes that number.
     * Throws {@link IllegalArgumentException} if the arguments do not fit the operator.
     */
    public static Term apply(Operator operator, Term... args) {
        if (operator == Operator.MINUS && args.length == 1 && args[0].kind() == Kind.NUMBER) {
            return number(args[0].value().negate(), args[0].sort);
        } else if (operator == Operator.DIVIDE
                && args.length == 2
                && args[0].isWholeNumber()
                && args[1].isWholeNumber()
                && !args[1].value().isZero()) {
            return number(args[0].value().divide(args[1].value()));
        }
        return new Term(Kind.APPLICATION, operator.sortOf(args), operator, args);
    }

    /** This term with the given sort, if both are numeric: an Int is embedded, and a Real rounded down. */
    public Term as(Sort wanted) {
        if (sort == wanted || !sort.isNumeric() || !wanted.isNumeric()) {
            return this;
        }
        return isWholeNumber()
                ? number(value(), wanted)
                : apply(wanted == Sort.REAL ? Operator.TO_REAL : Operator.TO_INT, this);
    }

    /** Keeps the array. Throws {@link IllegalArgumentException} if the arguments do not fit the macro. */
    public static Term call(Macro macro, Term... args) {
        requireSorts(macro.name(), macro.parameters(), args);
        return new Term(Kind.CALL, macro.body().sort(), macro, args);
    }

    /** Keeps the array. Throws {@link IllegalArgumentException} if the arguments do not fit the function. */
    public static Term apply(FunctionSymbol function, Term... args) {
        requireSorts(function.name(), function.parameters(), args);
        return new Term(Kind.FUNCTION, function.result(), function, args);
    }

    /** The element of an enumeration that has this place among its constructors. */
    public static Term constructor(Sort sort, int index) {
        return new Term(Kind.CONSTRUCTOR, sort, index, NO_ARGS);
    }

    private static void requireSorts(String function, List<Sort> parameters, Term[] args) {
        if (args.length != parameters.size()) {
            throw wrongCount(function, Integer.toString(parameters.size()), args);
        }
        for (int i = 0; i < args.length; i++) {
            requireSort(function, args, i, parameters.get(i));
        }
    }

    static IllegalArgumentException wrongCount(String function, String count, Term[] args) {
        return new IllegalArgumentException(function + " takes " + count + " argument(s), not " + args.length);
    }

    static void requireSort(String function, Term[] args, int index, Sort expected) {
        if (!expected.accepts(args[index].sort())) {
            throw new IllegalArgumentException("argument " + (index + 1) + " of " + function + " must be " + expected
                    + ", not " + args[index].sort());
        }
    }

    /** This term in the form that may be used any number of times. */
    public Term shared() {
        return kind() == Kind.SHARED || args.length == 0
                ? this
                : new Term(Kind.SHARED, sort(), head, new Term[] {this});
    }

    /** The term under a {@link #shared} node, or else this one. It must be shared again to be given a parent. */
    public Term unshared() {
        return kind() == Kind.SHARED ? args[0] : this;
    }

    public int structuralHash() {
        return hash;
    }

    private boolean isWholeNumber() {
        return kind() == Kind.NUMBER && value().isInteger();
    }

    public Sort sort() {
        return sort;
    }

    /** Whether a parameter occurs in it. */
    boolean isOpen() {
        return (marks & OPEN) != 0;
    }

    /** Whether it prints in standard QF_NRA, which is all that version 1 of the certificate format reads. */
    public boolean isStandard() {
        return (marks & DIALECT) == 0;
    }

    /**
     * Whether it has an Int constant or variable, or rounds what is not a plain number. If not, it is a term of real
     * arithmetic, where numerals are Real, and prints as one whatever its {@link #sort}.
     */
    public boolean hasIntegers() {
        return (marks & INTEGERS) != 0;
    }

    /** A bound on how deep its quantifiers nest once calls are expanded; 0 if it has none. */
    public int quantifierDepth() {
        return quantifierDepth;
    }

    public boolean isConstant() {
        return kind() == Kind.CONSTANT;
    }

    /** The name of a constant, variable or constructor. */
    public String name() {
        return kind() == Kind.CONSTRUCTOR ? sort.constructors().get(index()) : (String) head;
    }

    public Kind kind() {
        return KINDS[kind];
    }

    /** The array itself, which must not be changed. */
    public Term[] args() {
        return args;
    }

    public Rational value() {
        return (Rational) head;
    }

    int index() {
        return (Integer) head;
    }

    public Operator operator() {
        return (Operator) head;
    }

    public FunctionSymbol function() {
        return (FunctionSymbol) head;
    }

    public Macro macro() {
        return (Macro) head;
    }

    public Quantifier quantifier() {
        return (Quantifier) head;
    }

    public IndexedRoot root() {
        return (IndexedRoot) head;
    }
}
