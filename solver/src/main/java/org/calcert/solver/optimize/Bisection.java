package org.calcert.solver.optimize;

import java.math.BigInteger;
import java.util.Collections;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Asks for solutions inside the gap. That proves the bounds that a search leaves behind if it is cut short, and takes
 * long strides where {@link Improvement} takes short ones. Questions near the optimum are the hard ones, so after a
 * pause it keeps to either side of those that were too hard.
 */
final class Bisection implements Narrowing {
    /** A gap that is this small a part of its ends is left alone, unless there is a tolerance. */
    private static final Rational RESOLUTION = Rational.dyadic(BigInteger.ONE, -40);

    /** Towards a missing end the strides grow, until they have this many more bits. */
    private static final int LONGEST_STRIDE = 256;

    private static final int PAUSES_AT_ONE_BUDGET = 4;
    private static final int MOST_REFUSALS = 32;

    /** A cost to ask for, and whether it is a stride towards a missing end. */
    private record Question(Rational cost, boolean isStride) {}

    private final Quest quest;
    private final boolean whole;

    /** The costs at which the questions were too hard for the present budget. */
    private final TreeSet<Rational> hard = new TreeSet<>();

    private int questions;
    private int refusals;
    private int strideBits;
    private boolean wasPaused;

    Bisection(Quest quest) {
        this.quest = quest;
        this.whole = quest.exact && quest.formulas.sortOf(quest.cost) == Sort.INT;
    }

    @Override
    public double share() {
        boolean idle = quest.hasFinalProspect() || refusals > MOST_REFUSALS || hard.isEmpty() && question() == null;
        // Once its questions are hard they are proofs of their own, which do little for the last one.
        return idle ? 0 : !quest.exact ? 1 : wasPaused && quest.lower() != null ? 0.1 : 0.25;
    }

    /** The next question, on the side whose turn it is if there is room there. Near a prospect, questions count as hard. */
    private @Nullable Question question() {
        Level lower = quest.lower();
        Level best = quest.best();
        Level frontier = quest.frontier();
        Rational low = lower == null ? null : lower.enclosure(RESOLUTION)[1];
        Rational high = best == null ? null : best.enclosure(RESOLUTION)[0];
        TreeSet<Rational> avoided = new TreeSet<>(hard);
        if (frontier != null && quest.prospect() != null) {
            Collections.addAll(avoided, frontier.enclosure(RESOLUTION));
        }
        avoided.removeIf(cost -> low != null && cost.compareTo(low) < 0 || high != null && cost.compareTo(high) > 0);
        Question below = between(low, avoided.isEmpty() ? high : avoided.first());
        Question above = avoided.isEmpty() ? below : between(avoided.last(), high);
        return below == null || above != null && questions % 2 == 1 ? above : below;
    }

    private @Nullable Question between(@Nullable Rational low, @Nullable Rational high) {
        Rational cost = target(low, high);
        return cost == null ? null : new Question(cost, low == null || high == null);
    }

    @Override
    public boolean advance(long budget) {
        Question question = question();
        questions++;
        if (question == null) {
            hard.clear();
            return false;
        }
        Quest.Reply reply = quest.ask(quest.objective.level(question.cost), whole, budget);
        strideBits += question.isStride ? 1 + strideBits / 4 : 0;
        wasPaused |= reply == Quest.Reply.PAUSED;
        refusals += reply == Quest.Reply.GAVE_UP ? 1 : 0;
        if (reply == Quest.Reply.PAUSED || reply == Quest.Reply.GAVE_UP) {
            hard.add(question.cost);
        }
        if (reply != Quest.Reply.PAUSED || hard.size() < PAUSES_AT_ONE_BUDGET) {
            return true;
        }
        hard.clear();
        strideBits = 0;
        return false;
    }

    /** A simple cost strictly between two others, either of which may be missing; null if none is worth asking for. */
    private @Nullable Rational target(@Nullable Rational low, @Nullable Rational high) {
        if (low == null || high == null) {
            Rational end = low != null ? low : high != null ? high : Rational.ONE;
            int direction = low != null ? 1 : -1;
            Rational far = end.abs()
                    .ceil()
                    .add(Rational.ONE)
                    .multiply(Rational.dyadic(BigInteger.valueOf(direction), strideBits));
            return strideBits > LONGEST_STRIDE ? null : end.signum() == -direction ? Rational.ZERO : far;
        }
        Rational gap = high.subtract(low);
        Rational tolerance = quest.means.options().tolerance();
        Rational least = low.abs().add(Rational.ONE).multiply(RESOLUTION);
        Rational finest = tolerance.isZero() ? least : tolerance.multiply(Rational.of(1, 8));
        if (gap.compareTo(whole ? Rational.ONE : finest) <= 0) {
            return null;
        } else if (whole) {
            return low.add(gap.multiply(Rational.of(1, 2))).floor();
        }
        // Optima are often simple numbers, so every third question is for the simplest of the whole gap.
        Rational margin = questions % 3 == 2 ? Rational.ZERO : gap.multiply(Rational.of(1, 3));
        return Rational.simplestBetween(low.add(margin), high.subtract(margin));
    }
}
