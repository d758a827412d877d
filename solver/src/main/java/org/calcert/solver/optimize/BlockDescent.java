package org.calcert.solver.optimize;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes each new model to the best point of its patch. If that takes several blocks of variables, they take turns. */
final class BlockDescent implements Narrowing {
    /** Each step lengthens the numbers, and such a descent can go on for ever without arriving. */
    private static final int STEPS_FROM_ONE_MODEL = 6;

    private final Quest quest;
    private final PatchEnumeration enumeration;

    /** By variable, the last step in which it was free. */
    private final Map<Integer, Integer> lastFreed = new HashMap<>();

    private int steps;

    /** The level that the last step left, and how many more to take from there. */
    private @Nullable Level reached;

    private int stepsLeft;

    /** The enumeration hears of the patches that are done. */
    BlockDescent(Quest quest, PatchEnumeration enumeration) {
        this.quest = quest;
        this.enumeration = enumeration;
    }

    @Override
    public double share() {
        return quest.canMove() && (stepsLeft > 0 || isNewModel()) ? 8 : 0;
    }

    private boolean isNewModel() {
        return reached == null || !reached.isAt(quest.best());
    }

    @Override
    public boolean advance(long budget) {
        return Narrowing.within(budget, this::step);
    }

    private void step() {
        int left = isNewModel() ? STEPS_FROM_ONE_MODEL : stepsLeft;
        PatchProgram program = new PatchProgram(quest, quest.patch());
        Set<Integer> free = program.block(Comparator.comparingInt(variable -> lastFreed.getOrDefault(variable, 0)));
        enumeration.done(program.minimize(free));
        steps++;
        free.forEach(variable -> lastFreed.put(variable, steps));
        stepsLeft = program.isComplete() || free.isEmpty() ? 0 : left - 1;
        reached = quest.best();
    }
}
