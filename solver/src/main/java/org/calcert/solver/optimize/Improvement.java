package org.calcert.solver.optimize;

import java.util.Objects;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Asks for a solution that beats the best one, or reaches the prospect. When there is none, the optimum is known. */
final class Improvement implements Narrowing {
    /** Costs that have fallen so often, with bisection at work, are creeping towards a limit that no narrowing can name. */
    private static final int MOST_STEPS = 10_000;

    /** So many exact questions come before strides, or a tolerance, are made use of. */
    private static final int EXACT_STEPS = 8;

    /** How far below an irrational level a rational one is tried first, as a part of its size. */
    private static final Rational NEARBY = Rational.of(1, 1024);

    private static final Rational GROWTH = Rational.of(4);

    private final Quest quest;
    private int steps;
    private boolean wasPaused;

    /** How far below the frontier to ask next; null for the exact question. */
    private @Nullable Rational stride;

    /** What the last exact question took. A stride that overshoots the optimum is a wasted proof, so it gets little more. */
    private long lastWork;

    /** The last frontier at which asking does not help, and the last below which a rational level was tried. */
    private @Nullable Level barren;

    private @Nullable Level skirted;

    Improvement(Quest quest) {
        this.quest = quest;
    }

    @Override
    public double share() {
        Level frontier = quest.frontier();
        return frontier == null || frontier.isAt(barren) || quest.hasFinalProspect() || steps > MOST_STEPS ? 0 : 1;
    }

    @Override
    public boolean advance(long budget) {
        Level frontier = Objects.requireNonNull(quest.frontier());
        Rational tolerance = quest.means.options().tolerance();
        boolean reached = quest.prospect() == null;
        steps++;
        long start = Work.spent();
        Quest.Reply reply;
        if (stride != null) {
            return stride(frontier, stride, Math.min(budget, 2 * lastWork));
        } else if (reached && !tolerance.isZero() && (wasPaused || steps > EXACT_STEPS || !quest.exact)) {
            reply = quest.ask(below(frontier, tolerance), false, budget);
        } else if (!frontier.value().isConstant() && !frontier.isAt(skirted)) {
            // A root costs the engine far more than a rational, and is worth it only if nothing is much better.
            Level nearby = below(
                    frontier,
                    frontier.enclosure(NEARBY)[0].abs().add(Rational.ONE).multiply(NEARBY));
            Level lower = quest.lower();
            boolean paused =
                    (lower == null || lower.isBelow(nearby)) && quest.ask(nearby, false, budget) == Quest.Reply.PAUSED;
            skirted = paused ? null : frontier;
            wasPaused |= paused;
            return !paused;
        } else {
            reply = quest.ask(frontier, reached, budget);
        }
        wasPaused |= reply == Quest.Reply.PAUSED;
        if (reply == Quest.Reply.FOUND && steps > EXACT_STEPS) {
            stride = frontier.enclosure(NEARBY)[1]
                    .subtract(Objects.requireNonNull(quest.best()).enclosure(NEARBY)[0])
                    .multiply(GROWTH);
            stride = stride.signum() > 0 ? stride : null;
            lastWork = Work.spent() - start;
        }
        if (reply == Quest.Reply.GAVE_UP || reply == Quest.Reply.FOUND && reached && frontier.isAt(quest.best())) {
            barren = frontier;
        }
        return reply != Quest.Reply.PAUSED;
    }

    /** Where no program takes a model far, each answer is only just better. So the steps grow for as long as they are easy. */
    private boolean stride(Level frontier, Rational length, long budget) {
        Level target = below(frontier, length);
        Level lower = quest.lower();
        boolean found =
                (lower == null || lower.isBelow(target)) && quest.ask(target, false, budget) == Quest.Reply.FOUND;
        stride = found && lower != null ? length.multiply(GROWTH) : null;
        return true;
    }

    /** A simple rational level that is lower by more than half the distance, and by less than all of it. */
    private Level below(Level level, Rational distance) {
        Rational eighth = distance.multiply(Rational.of(1, 8));
        Rational lowest = level.enclosure(eighth)[1].subtract(distance).add(eighth);
        return quest.objective.level(
                Rational.simplestBetween(lowest, lowest.add(eighth).add(eighth)));
    }
}
