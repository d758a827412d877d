package org.calcert.solver.optimize;

import org.calcert.solver.work.Work;

/** One way to narrow the gap of a {@link Quest}. */
interface Narrowing {
    /** Its claim on the work, relative to others; 0 while it has nothing to do. */
    double share();

    /** Takes one step, and returns false if that needs a larger budget. */
    boolean advance(long budget);

    /** For a step that has no budget of its own, and may be dropped at any {@link Work#spend}. */
    static boolean within(long budget, Runnable step) {
        return Work.within(budget, () -> {
                    step.run();
                    return step;
                })
                != null;
    }
}
