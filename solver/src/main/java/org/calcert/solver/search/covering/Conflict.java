package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Why a sample has no solution over it: a false clause, a covering, or for a quantified formula a case distinction
 * between such. It holds wherever its duties are met.
 */
final class Conflict {
    private static final Literal[] NO_LITERALS = {};

    final Covering.Reason reason;
    final Duties duties;

    /** The factors of the constraints that it evaluates outside any covering, which the enclosing one must list. */
    final List<Covering.Projection> entries;

    /** The variables whose values it depends on, and those that its coverings cover; ascending. */
    final int[] variables;

    /** The weak constraints that its leaves evaluate. */
    final Set<Literal> weak = new LinkedHashSet<>();

    /** Whether it was left unprojected, and so is valid only under sections (the point rule). */
    boolean pinned;

    int depth;

    /** The number of cells that a certificate needs for it. */
    long size;

    /** The derivatives rule depends on the order of the lower variables; nothing else does. */
    boolean dependsOnOrder;

    /** Whether a cell is chosen in it, so that no cell around it may be closed. */
    boolean chosen;

    /** Whether it proves nothing, and only marks out where a formula hangs on a division by zero or the like. */
    boolean vague;

    private final List<Conflict> parts;
    private boolean leaf = true;
    private Literal[] assumed = NO_LITERALS;
    private Literal @Nullable [] inputs;

    /** A leaf: all the clause's literals are constraints that are false at the sample. */
    Conflict(Algebra algebra, Step clause) {
        this(algebra, new Covering.FalseClause(clause), Arrays.asList(clause.clause()));
    }

    /** A leaf that evaluates these constraints, which are false at the sample. */
    Conflict(Algebra algebra, Covering.Reason reason, List<Literal> evaluated) {
        this.reason = reason;
        duties = new Duties();
        parts = List.of();
        int[] all = {};
        for (Literal literal : evaluated) {
            if (!literal.isFalse()) {
                Polynomial p = literal.polynomial();
                duties.add(algebra, p, Duties.Kind.SIGN, Covering.Origin.CONSTRAINT, List.of(p), List.of());
                all = union(all, p.variables());
                if (!literal.isStrict()) {
                    weak.add(literal);
                }
            }
        }
        variables = all;
        entries = duties.projection();
    }

    private Conflict(
            Covering.Reason reason,
            Duties duties,
            List<Covering.Projection> entries,
            int[] variables,
            List<Conflict> parts) {
        this.reason = reason;
        this.duties = duties;
        this.entries = entries;
        this.variables = variables;
        this.parts = parts;
        for (Conflict part : parts) {
            Work.spend(10 + 3L * part.weak.size() + variables.length);
            weak.addAll(part.weak);
            depth = Math.max(depth, part.depth);
            size = Math.min(size + part.size + 1, Integer.MAX_VALUE);
            pinned |= part.pinned;
            dependsOnOrder |= part.dependsOnOrder;
            chosen |= part.chosen;
            vague |= part.vague;
            leaf &= part.leaf;
        }
    }

    /** Duties alone, as a covering without cells: for the cells of a formula, which are part of no proof. */
    static Conflict of(Duties duties, boolean pinned) {
        Conflict conflict = of(new Covering(-1, List.of(), List.of()), List.of(), duties, pinned);
        conflict.leaf = true;
        return conflict;
    }

    static Conflict of(Covering covering, List<Interval> intervals, Duties handedDown, boolean pinned) {
        int[] all = {};
        boolean ordered = false;
        List<Conflict> parts = new ArrayList<>();
        for (Interval interval : intervals) {
            all = union(all, interval.variables());
            ordered |= interval.dependsOnOrder();
            parts.add(interval.conflict());
        }
        Conflict conflict = new Conflict(new Covering.Above(covering), handedDown, List.of(), all, parts);
        conflict.depth++;
        conflict.pinned = pinned;
        conflict.dependsOnOrder = ordered;
        conflict.leaf = false;
        return conflict;
    }

    /** The first conflict may assume the literal, and the second its negation. */
    static Conflict split(Literal literal, Conflict then, Conflict otherwise) {
        Duties both = new Duties();
        both.addAll(then.duties);
        both.addAll(otherwise.duties);
        Work.spend((long) then.entries.size() + otherwise.entries.size());
        Set<Covering.Projection> entries = new LinkedHashSet<>(then.entries);
        entries.addAll(otherwise.entries);
        return new Conflict(
                new Covering.Split(literal, then.reason, otherwise.reason),
                both,
                List.copyOf(entries),
                union(then.variables, otherwise.variables),
                List.of(then, otherwise));
    }

    /** This conflict of a body, as one of the existential formula. */
    Conflict opening(Formula exists) {
        return with(new Covering.Open(exists, reason));
    }

    /** This covering of one cell, as the choice of that cell. */
    Conflict choosing() {
        Conflict conflict = with(new Covering.Choose(((Covering.Above) reason).covering()));
        conflict.chosen = true;
        return conflict;
    }

    /** This conflict, with the note that its step's clause must deny the literal. */
    Conflict assuming(Literal literal) {
        Conflict conflict = with(reason);
        conflict.assumed = new Literal[] {literal};
        return conflict;
    }

    Conflict asVague() {
        Conflict conflict = with(reason);
        conflict.vague = true;
        return conflict;
    }

    private Conflict with(Covering.Reason outer) {
        return new Conflict(outer, duties, entries, variables, List.of(this));
    }

    /** Whether it has no covering in it, and so holds at any sample of a cell that meets its duties. */
    boolean isLeaf() {
        return leaf;
    }

    boolean involves(int variable) {
        return Arrays.binarySearch(variables, variable) >= 0;
    }

    /** Whether the assertions that its leaves rest on are among these. The newest is the likeliest not to be. */
    boolean restsOn(Set<Literal> active) {
        Literal[] needed = inputs();
        for (int i = needed.length - 1; i >= 0; i--) {
            if (!active.contains(needed[i])) {
                return false;
            }
        }
        return true;
    }

    /** Ascending. */
    private Literal[] inputs() {
        if (inputs == null) {
            Literal[] all = assumed;
            if (parts.isEmpty() && reason instanceof Covering.FalseClause cited) {
                all = cited.clause().inputs().toArray(NO_LITERALS);
            }
            for (Conflict part : parts) {
                all = union(all, part.inputs());
                Work.spend(3L * all.length);
            }
            inputs = all;
        }
        return inputs;
    }

    private static Literal[] union(Literal[] a, Literal[] b) {
        Literal[] merged = new Literal[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int order = j == b.length ? -1 : i == a.length ? 1 : a[i].compareTo(b[j]);
            merged[size++] = order < 0 ? a[i] : b[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return size == a.length ? a : size == b.length ? b : Arrays.copyOf(merged, size);
    }

    /** For a conflict that depends on no sample: the clause that denies the constraints that its leaves assume. */
    Step step(Literal... clause) {
        if (reason instanceof Covering.Above above) {
            Set<Step> premises = new LinkedHashSet<>();
            collect(premises);
            return new Step(new Rule.Cover(above.covering(), premises.toArray(new Step[0])), clause);
        }
        return ((Covering.FalseClause) reason).clause();
    }

    /** The clause that denies what it assumes, for a conflict that depends on no sample and on no input. */
    Step lemma() {
        Set<Step> cited = new LinkedHashSet<>();
        collect(cited);
        Step[] premises = cited.toArray(new Step[0]);
        Literal[] clause = Arrays.stream(inputs()).map(Literal::not).toArray(Literal[]::new);
        if (reason instanceof Covering.Above above) {
            return new Step(new Rule.Cover(above.covering(), premises), clause);
        }
        boolean plain = reason instanceof Covering.FalseClause || reason instanceof Covering.FalseConstraint;
        return new Step(plain ? new Rule.Resolution(premises) : new Rule.Reasoned(reason, premises), clause);
    }

    private void collect(Set<Step> premises) {
        Work.spend(3);
        if (reason instanceof Covering.FalseClause cited) {
            premises.add(cited.clause());
        }
        for (Conflict part : parts) {
            part.collect(premises);
        }
    }

    static int[] union(int[] a, int[] b) {
        int[] merged = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || i < a.length && a[i] < b[j] ? a[i] : b[j];
            i += i < a.length && a[i] == next ? 1 : 0;
            j += j < b.length && b[j] == next ? 1 : 0;
            merged[size++] = next;
        }
        return size == a.length ? a : Arrays.copyOf(merged, size);
    }
}
