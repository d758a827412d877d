package org.calcert.solver.derive.condition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/** Makes connectives, and unlike the table itself leaves out what is plainly redundant. */
public final class Connectives {
    /** A longer conjunction inside another stays a node of its own, or a chain of them would take quadratic room. */
    private static final int MOST_INLINED = 24;

    private final Formulas formulas;

    Connectives(Formulas formulas) {
        this.formulas = formulas;
    }

    public Literal of(boolean value) {
        return value ? formulas.truth() : formulas.truth().not();
    }

    public Literal and(Literal a, Literal b) {
        return and(List.of(a, b));
    }

    public Literal or(Literal a, Literal b) {
        return and(a.not(), b.not()).not();
    }

    public Literal or(Collection<Literal> disjuncts) {
        return and(negations(disjuncts)).not();
    }

    public Literal and(Collection<Literal> conjuncts) {
        Set<Literal> flat = new LinkedHashSet<>();
        for (Literal conjunct : conjuncts) {
            if (isConjunction(conjunct) && conjunct.formula().args().length <= MOST_INLINED) {
                Collections.addAll(flat, conjunct.formula().args());
            } else {
                flat.add(conjunct);
            }
        }
        Work.spend(20 + 10L * flat.size());
        flat.remove(formulas.truth());
        for (Literal conjunct : flat) {
            if (conjunct.isFalse() || flat.contains(conjunct.not())) {
                return of(false);
            }
        }
        List<Literal> kept = Tightening.of(formulas, flat);
        kept.removeIf(conjunct -> isAbsorbed(conjunct, flat));
        Collections.sort(kept);
        return kept.size() > 1 ? formulas.and(kept) : kept.isEmpty() ? of(true) : kept.get(0);
    }

    /** Whether it is a disjunction of which one part is among the conjuncts. */
    private static boolean isAbsorbed(Literal conjunct, Set<Literal> conjuncts) {
        if (isConjunction(conjunct.not())) {
            Work.spend(conjunct.formula().args().length);
            for (Literal arg : conjunct.formula().args()) {
                if (conjuncts.contains(arg.not())) {
                    return true;
                }
            }
        }
        return false;
    }

    public static boolean isConjunction(Literal literal) {
        return literal.formula().kind() == Formula.Kind.AND && !literal.isNegated();
    }

    /** The parts of a nest of conjunctions, each once; for any other literal, itself. */
    public static List<Literal> allConjuncts(Literal literal) {
        List<Literal> conjuncts = new ArrayList<>();
        Set<Literal> seen = new HashSet<>();
        Deque<Literal> open = new ArrayDeque<>(List.of(literal));
        while (!open.isEmpty()) {
            Work.spend(5);
            Literal next = open.poll();
            if (seen.add(next) && !next.isTrue()) {
                if (isConjunction(next)) {
                    Collections.addAll(open, next.formula().args());
                } else {
                    conjuncts.add(next);
                }
            }
        }
        return conjuncts;
    }

    public static List<Literal> negations(Collection<Literal> literals) {
        List<Literal> negations = new ArrayList<>(literals.size());
        for (Literal literal : literals) {
            negations.add(literal.not());
        }
        return negations;
    }

    /** The constraint that holds where p has one of the chosen signs. */
    public Literal signs(Polynomial p, IntPredicate allowed) {
        int count = 0;
        for (int sign = -1; sign <= 1; sign++) {
            count += allowed.test(sign) ? 1 : 0;
        }
        for (int sign = -1; sign <= 1; sign++) {
            if (count == 1 && allowed.test(sign)) {
                return formulas.hasSign(p, sign);
            } else if (count == 2 && !allowed.test(sign)) {
                return formulas.hasSign(p, sign).not();
            }
        }
        return of(count == 3);
    }

    /** Puts something else for each atom, Bool constant and quantified formula that the connectives reach. */
    public Literal replace(Literal literal, Function<Formula, Literal> replacement) {
        return replace(literal, replacement, new HashMap<>());
    }

    /** As {@link #replace(Literal, Function)}, with a table of the formulas that are done. */
    public Literal replace(Literal literal, Function<Formula, Literal> replacement, Map<Formula, Literal> done) {
        Formula formula = literal.formula();
        Literal result = done.get(formula);
        if (result == null) {
            Work.spend(10);
            List<Literal> args = new ArrayList<>();
            for (Literal arg : formula.args()) {
                args.add(replace(arg, replacement, done));
            }
            result = switch (formula.kind()) {
                case TRUE -> formula.literal();
                case AND -> and(args);
                case XOR -> ite(args.get(0), args.get(1).not(), args.get(1));
                case ITE -> ite(args.get(0), args.get(1), args.get(2));
                default -> replacement.apply(formula);
            };
            done.put(formula, result);
        }
        return literal.isNegated() ? result.not() : result;
    }

    /** The same formula with conjunction as its only connective. */
    public Literal plain(Literal literal) {
        return replace(literal, Formula::literal);
    }

    private Literal ite(Literal condition, Literal then, Literal otherwise) {
        return then == otherwise ? then : or(and(condition, then), and(condition.not(), otherwise));
    }
}
