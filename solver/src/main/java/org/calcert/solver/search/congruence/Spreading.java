package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Moves arguments apart that are equal by chance. The simplex leaves most variables at 0 or at a bound, so n applications
 * would else need up to n² lemmas. A move shifts a few variables along a line on which all needed constraints stay true.
 */
final class Spreading {
    /** No move shifts more variables. */
    private static final int MOST_SHIFTED = 24;
    /** So many steps of growing length are tried in each direction. */
    private static final int TRIES = 4;

    private final Formulas formulas;
    private final Nodes nodes;
    private final FinalCheck check;
    private final Map<Integer, Rational> moves;
    private final Map<Integer, List<Literal>> occurrences = new HashMap<>();
    /** By function and place, the values that arguments have. */
    private final Map<List<Integer>, NavigableSet<Rational>> taken = new HashMap<>();

    /** The check's values must include the moves, which this adds to. */
    Spreading(
            Formulas formulas, Nodes nodes, FinalCheck check, List<ENode> applications, Map<Integer, Rational> moves) {
        this.formulas = formulas;
        this.nodes = nodes;
        this.check = check;
        this.moves = moves;
        for (Literal literal : check.needed()) {
            for (int variable : literal.isConstraint() ? literal.polynomial().variables() : new int[0]) {
                Work.spend(8);
                occurrences.computeIfAbsent(variable, key -> new ArrayList<>(2)).add(literal);
            }
        }
        for (ENode application : applications) {
            for (int place = 0; place < application.args.length; place++) {
                Work.spend(20);
                taken(application, place).add(application.args[place].value(check));
            }
        }
    }

    private NavigableSet<Rational> taken(ENode application, int place) {
        return taken.computeIfAbsent(List.of(application.function, place), key -> new TreeSet<>());
    }

    /** Tries to give one of each pair of applications an argument that no other has. */
    void separate(List<ENode> clashes) {
        for (int i = 0; i < clashes.size(); i += 2) {
            ENode a = clashes.get(i);
            ENode b = clashes.get(i + 1);
            boolean apart = false;
            for (int place = 0; !apart && place < a.args.length; place++) {
                apart = !a.args[place].value(check).equals(b.args[place].value(check));
            }
            for (int place = 0; !apart && place < a.args.length; place++) {
                apart = a.args[place].root != b.args[place].root
                        && (move(b.args[place], a.args[place], taken(a, place))
                                || move(a.args[place], b.args[place], taken(a, place)));
            }
        }
    }

    private boolean move(ENode arg, ENode other, NavigableSet<Rational> avoided) {
        Polynomial p = arg.term.numerator();
        Polynomial gap = arg.term.subtract(other.term).numerator();
        for (int variable : p.totalDegree() == 1 && gap.totalDegree() == 1 ? p.variables() : new int[0]) {
            Map<Integer, Rational> direction = direction(variable);
            if (direction != null && !slope(gap, direction).isZero()) {
                Rational slope = slope(p, direction).divide(Rational.of(arg.term.denominator()));
                if (!slope.isZero() && shift(direction, arg.value(check), slope, avoided)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Literal> constraintsOn(int variable) {
        return occurrences.getOrDefault(variable, List.of());
    }

    /** How other variables must follow one that grows by 1, for all equations to hold; null if none is found. */
    private @Nullable Map<Integer, Rational> direction(int first) {
        Map<Integer, Rational> direction = new LinkedHashMap<>(Map.of(first, Rational.ONE));
        List<Integer> shifted = new ArrayList<>(List.of(first));
        for (int i = 0; i < shifted.size(); i++) {
            if (i == MOST_SHIFTED || nodes.isSymbolic(shifted.get(i))) {
                return null;
            }
            for (Literal constraint : constraintsOn(shifted.get(i))) {
                Polynomial p = constraint.polynomial();
                if (p.totalDegree() > 1) {
                    return null;
                }
                Rational excess = constraint.isEquation() ? slope(p, direction) : Rational.ZERO;
                int term = excess.isZero() ? -1 : follower(p, excess, direction);
                if (term >= 0) {
                    shifted.add(p.monomial(term).variable(0));
                    direction.put(shifted.get(shifted.size() - 1), share(p, term, excess));
                } else if (!excess.isZero()) {
                    return null;
                }
            }
        }
        return direction;
    }

    /** The term whose variable can make up for an excess, and is in the fewest constraints; −1 if there is none. */
    private int follower(Polynomial p, Rational excess, Map<Integer, Rational> direction) {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int term = 0; term < p.termCount() && p.monomial(term).size() > 0; term++) {
            int variable = p.monomial(term).variable(0);
            if (!direction.containsKey(variable)
                    && constraintsOn(variable).size() < fewest
                    && (formulas.sort(variable) != Sort.INT
                            || share(p, term, excess).isInteger())) {
                best = term;
                fewest = constraintsOn(variable).size();
            }
        }
        return best;
    }

    private static Rational share(Polynomial p, int term, Rational excess) {
        return excess.divide(Rational.of(p.coefficient(term))).negate();
    }

    private static Rational slope(Polynomial linear, Map<Integer, Rational> direction) {
        Work.spend(6L * linear.termCount());
        Rational slope = Rational.ZERO;
        for (int term = 0; term < linear.termCount(); term++) {
            Monomial monomial = linear.monomial(term);
            Rational step = monomial.size() == 0 ? null : direction.get(monomial.variable(0));
            slope = step == null ? slope : slope.add(step.multiply(Rational.of(linear.coefficient(term))));
        }
        return slope;
    }

    /** A constraint along a direction: its polynomial's present value, and how fast that changes. */
    private record Limit(Literal constraint, Rational value, Rational slope) {
        boolean allows(Rational step) {
            return constraint.allows(value.add(slope.multiply(step)).signum());
        }
    }

    /** Goes so far along a direction that an argument, which has this value and slope, is none of the avoided. */
    private boolean shift(
            Map<Integer, Rational> direction, Rational value, Rational slope, NavigableSet<Rational> avoided) {
        Set<Literal> constraints = new LinkedHashSet<>();
        boolean whole = false;
        for (int variable : direction.keySet()) {
            constraints.addAll(constraintsOn(variable));
            whole |= formulas.sort(variable) == Sort.INT;
        }
        List<Limit> limits = new ArrayList<>();
        for (Literal constraint : constraints) {
            Rational change = slope(constraint.polynomial(), direction);
            if (!change.isZero()) {
                limits.add(new Limit(constraint, constraint.polynomial().evaluate(check::value), change));
            }
        }
        for (Rational step : steps(value, slope, avoided, whole, limits)) {
            Work.spend(20 + 8L * limits.size());
            Rational reached = value.add(slope.multiply(step));
            if (!avoided.contains(reached) && limits.stream().allMatch(limit -> limit.allows(step))) {
                avoided.add(reached);
                direction.forEach((variable, speed) ->
                        moves.put(variable, check.value(variable).add(speed.multiply(step))));
                return true;
            }
        }
        return false;
    }

    /** The steps to try: beyond all avoided values, short ones, and some across the room on each side. */
    private static List<Rational> steps(
            Rational value, Rational slope, NavigableSet<Rational> avoided, boolean whole, List<Limit> limits) {
        List<Rational> steps = new ArrayList<>();
        for (Rational end : List.of(avoided.last(), avoided.first())) {
            Rational step = end.subtract(value).divide(slope);
            boolean forward = (steps.isEmpty() ? 1 : -1) == slope.signum();
            steps.add(forward ? step.floor().add(Rational.ONE) : step.ceil().subtract(Rational.ONE));
        }
        for (int side = 1; side >= -1; side -= 2) {
            Rational room = room(limits, side);
            for (int i = 0; i < TRIES; i++) {
                // Fractions that differ from one move to the next, so that values do not pile up at the near end.
                long part = (avoided.size() * TRIES + i + 1) * 0x9E3779B1L & 0xFFFFF;
                Rational far = room.multiply(Rational.of(side * part, 1 << 20));
                steps.add(Rational.of(side * (i + 1L)));
                steps.add(whole ? far.floor() : far);
            }
        }
        return steps;
    }

    /** How far the inequalities allow to go to one side; 0 if they set no limit. */
    private static Rational room(List<Limit> limits, int side) {
        Rational room = null;
        for (Limit limit : limits) {
            if (limit.constraint.direction() * limit.slope.signum() == -side) {
                Rational distance = limit.value.divide(limit.slope).abs();
                room = room == null || distance.compareTo(room) < 0 ? distance : room;
            }
        }
        return Objects.requireNonNullElse(room, Rational.ZERO);
    }
}
