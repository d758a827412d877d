package org.calcert.solver.api;

import java.util.Collection;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** An immutable term of sort Bool. It may be used in any solver and any thread. */
public final class BoolTerm {
    /** Truth. */
    public static final BoolTerm TRUE = new BoolTerm(Term.TRUE);

    /** Falsity. */
    public static final BoolTerm FALSE = new BoolTerm(Term.FALSE);

    final Term term;

    BoolTerm(Term term) {
        this.term = term.shared();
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
    public BoolTerm ite(BoolTerm then, BoolTerm otherwise) {
        return new BoolTerm(Term.apply(Operator.ITE, term, then.term, otherwise.term));
    }

    /** Whether the other is this very term. Terms that were built separately differ, even if they read the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoolTerm that && term == that.term;
    }

    @Override
    public int hashCode() {
        return term.hashCode();
    }

    /** The term in SMT-LIB. */
    @Override
    public String toString() {
        return Printer.text(term);
    }
}
