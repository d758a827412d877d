package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.calcert.solver.work.Work;

/** Gives the next step to the narrowing that is furthest behind its share, until all quests are settled or stuck. */
final class Agenda {
    private static final long FIRST_BUDGET = 2_000_000;

    /** A linear program cannot be paused, and what it finds saves many queries. */
    private static final long DESCENT_BUDGET = 100_000_000;

    /** What bisection counts as having spent, so that it stays out of easy problems. */
    private static final long BISECTION_DELAY = 300_000;

    private static final int GROWTH = 3;

    private static final class Slot {
        final Quest quest;
        final Narrowing narrowing;
        long budget;
        long spent;

        /** After a failure the next step is likely to take its whole budget, and so waits until that is earned. */
        boolean failed;

        Slot(Quest quest, Narrowing narrowing, long budget, long spent) {
            this.quest = quest;
            this.narrowing = narrowing;
            this.budget = budget;
            this.spent = spent;
        }

        double due() {
            double share = quest.isSettled() ? 0 : narrowing.share();
            return share == 0 ? Double.POSITIVE_INFINITY : (spent + (failed ? budget : 0)) / share;
        }

        void advance() {
            long start = Work.spent();
            Work.spend(1000);
            failed = !narrowing.advance(budget);
            spent += Work.spent() - start;
            budget = failed ? Math.min(budget, Long.MAX_VALUE / 64) * GROWTH : budget;
        }
    }

    private Agenda() {}

    static void pursue(List<Quest> quests) {
        List<Slot> slots = new ArrayList<>();
        for (Quest quest : quests) {
            PatchEnumeration enumeration = new PatchEnumeration(quest);
            slots.add(new Slot(quest, new BlockDescent(quest, enumeration), DESCENT_BUDGET, 0));
            slots.add(new Slot(quest, enumeration, DESCENT_BUDGET, 0));
            if (CoreRelaxation.suits(quest)) {
                slots.add(new Slot(quest, new CoreRelaxation(quest), FIRST_BUDGET, 0));
            }
            slots.add(new Slot(quest, new Escape(quest), FIRST_BUDGET, 0));
            slots.add(new Slot(quest, new CostProjection(quest), FIRST_BUDGET, 0));
            slots.add(new Slot(quest, new Improvement(quest), FIRST_BUDGET, 0));
            slots.add(new Slot(quest, new LimitProof(quest), FIRST_BUDGET, 0));
            slots.add(new Slot(quest, new Bisection(quest), FIRST_BUDGET, BISECTION_DELAY));
        }
        while (true) {
            Work.spend(10L * slots.size());
            Slot next = Collections.min(slots, Comparator.comparingDouble(Slot::due));
            if (Double.isInfinite(next.due())) {
                return;
            }
            next.advance();
        }
    }
}
