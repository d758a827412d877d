package org.calcert.solver.search.bits;

import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/** Boolean gates as clauses of a SAT solver. They have a table of their own, since none is ever part of a proof. */
final class Gates {
    private static final Rule GIVEN = new Rule.Input();

    final Sat sat = new Sat();
    private final Formulas table = new Formulas();
    final Literal yes = table.truth();
    final Literal no = yes.not();
    private final LongObjectHashMap<Literal> ands = new LongObjectHashMap<>();
    private final LongObjectHashMap<Literal> xors = new LongObjectHashMap<>();
    private int count;

    Literal fresh() {
        Work.spend(40);
        return table.bool(Integer.toString(count++));
    }

    int size() {
        return count;
    }

    void require(Literal... clause) {
        sat.add(new Step(GIVEN, clause));
    }

    private static long key(Literal a, Literal b) {
        return (long) Math.min(a.index(), b.index()) << 32 | Math.max(a.index(), b.index());
    }

    Literal and(Literal a, Literal b) {
        if (a == no || b == no || a == b.not()) {
            return no;
        } else if (a == yes || b == yes || a == b) {
            return a == yes ? b : a;
        }
        return ands.getIfAbsentPut(key(a, b), () -> {
            Literal out = fresh();
            require(out.not(), a);
            require(out.not(), b);
            require(out, a.not(), b.not());
            return out;
        });
    }

    Literal or(Literal a, Literal b) {
        return and(a.not(), b.not()).not();
    }

    Literal xor(Literal a, Literal b) {
        if (a.isNegated() || b.isNegated()) {
            return (a.isNegated() ? xor(a.not(), b) : xor(a, b.not())).not();
        } else if (a == yes || b == yes || a == b) {
            return a == b ? no : (a == yes ? b : a).not();
        }
        return xors.getIfAbsentPut(key(a, b), () -> {
            Literal out = fresh();
            require(out.not(), a, b);
            require(out.not(), a.not(), b.not());
            require(out, a.not(), b);
            require(out, a, b.not());
            return out;
        });
    }

    Literal majority(Literal a, Literal b, Literal c) {
        Literal[] in = {a, b, c};
        for (int i = 0; i < 3; i++) {
            Literal next = in[(i + 1) % 3];
            Literal last = in[(i + 2) % 3];
            if (in[i] == yes || in[i] == no) {
                return in[i] == yes ? or(next, last) : and(next, last);
            } else if (next.formula() == last.formula()) {
                return next == last ? next : in[i];
            }
        }
        Literal out = fresh();
        for (int i = 0; i < 3; i++) {
            require(out, in[i].not(), in[(i + 1) % 3].not());
            require(out.not(), in[i], in[(i + 1) % 3]);
        }
        return out;
    }
}
