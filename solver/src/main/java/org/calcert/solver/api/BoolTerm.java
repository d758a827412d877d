package org.calcert.solver.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.frontend.term.TermSubstitution;

/** An immutable term of sort Bool. It may be used in any solver and any thread. */
public final class BoolTerm extends Expression {
    /** Truth. */
    public static final BoolTerm TRUE = new BoolTerm(Term.TRUE);

    /** Falsity. */
    public static final BoolTerm FALSE = new BoolTerm(Term.FALSE);

    BoolTerm(Term term) {
        super(term);
    }

    /** The variable of this name, without declaring it in any solver. It equals what {@link Solver#bool} gives. */
    public static BoolTerm variable(String name) {
        return new BoolTerm(constant(name, Sort.BOOL));
    }

    /**
     * The body holds for all values of the variables. Outside the result they keep their meaning.
     *
     * @throws IllegalArgumentException if one is no variable, or if quantifiers would nest more than 1,000 deep
     */
    public static BoolTerm forall(Collection<? extends Expression> variables, BoolTerm body) {
        return quantified(true, variables, body);
    }

    /** The body holds for some values of the variables. Otherwise as {@link #forall}. */
    public static BoolTerm exists(Collection<? extends Expression> variables, BoolTerm body) {
        return quantified(false, variables, body);
    }

    private static BoolTerm quantified(boolean universal, Collection<? extends Expression> variables, BoolTerm body) {
        List<Term> constants =
                variables.stream().distinct().map(Expression::asConstant).toList();
        return constants.isEmpty()
                ? body
                : new BoolTerm(BadInput.refused(() -> TermSubstitution.bind(universal, constants, body.term)));
    }

    /** The conjunction of any number of terms. */
    public static BoolTerm all(Collection<BoolTerm> terms) {
        return join(Operator.AND, terms, TRUE);
    }

    /** The disjunction of any number of terms. */
    public static BoolTerm any(Collection<BoolTerm> terms) {
        return join(Operator.OR, terms, FALSE);
    }

    /** Standard SMT-LIB wants two arguments or more, and an exported script should suit any solver. */
    private static BoolTerm join(Operator operator, Collection<BoolTerm> terms, BoolTerm neutral) {
        Term[] args = terms.stream().map(each -> each.term).toArray(Term[]::new);
        return args.length == 0 ? neutral : new BoolTerm(args.length == 1 ? args[0] : Term.apply(operator, args));
    }

    /** The negation. */
    public BoolTerm not() {
        return new BoolTerm(Term.apply(Operator.NOT, term));
    }

    /** Both hold. */
    public BoolTerm and(BoolTerm other) {
        return new BoolTerm(Term.apply(Operator.AND, term, other.term));
    }

    /** At least one holds. */
    public BoolTerm or(BoolTerm other) {
        return new BoolTerm(Term.apply(Operator.OR, term, other.term));
    }

    /** Exactly one holds. */
    public BoolTerm xor(BoolTerm other) {
        return new BoolTerm(Term.apply(Operator.XOR, term, other.term));
    }

    /** If this holds, so does the other. */
    public BoolTerm implies(BoolTerm other) {
        return new BoolTerm(Term.apply(Operator.IMPLIES, term, other.term));
    }

    /** Both hold, or neither. */
    public BoolTerm iff(BoolTerm other) {
        return new BoolTerm(Term.apply(Operator.EQUAL, term, other.term));
    }

    /** The first where this holds, and the second elsewhere. */
    public RealTerm ite(RealTerm then, RealTerm otherwise) {
        return new RealTerm(Term.apply(Operator.ITE, term, then.term, otherwise.term));
    }

    /** The first where this holds, and the second elsewhere. */
    public IntTerm ite(IntTerm then, IntTerm otherwise) {
        return new IntTerm(Term.apply(Operator.ITE, term, then.term, otherwise.term));
    }

    /** The first where this holds, and the second elsewhere. */
    public BoolTerm ite(BoolTerm then, BoolTerm otherwise) {
        return new BoolTerm(Term.apply(Operator.ITE, term, then.term, otherwise.term));
    }

    /**
     * The first where this holds, and the second elsewhere.
     *
     * @throws IllegalArgumentException if their sorts differ
     */
    public Element ite(Element then, Element otherwise) {
        return new Element(Term.apply(Operator.ITE, term, then.term, otherwise.term));
    }

    /** SMT-LIB commands that declare this term's variables and assert it, as {@link Solver#load} reads them. */
    public String toScript() {
        return Printer.script(term);
    }

    @Override
    public BoolTerm substitute(Map<? extends Expression, ? extends Expression> replacements) {
        return new BoolTerm(substituted(replacements));
    }
}
