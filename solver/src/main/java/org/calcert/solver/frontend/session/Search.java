package org.calcert.solver.frontend.session;

import java.util.function.Function;
import java.util.function.Supplier;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.quantifier.QuantifiedEngine;
import org.calcert.solver.work.Cancellation;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** One use of the engine, for which a cancellation or the end of its budget is the outcome unknown. */
final class Search implements Supplier<Outcome> {
    private final QuantifiedEngine engine;
    private final Function<QuantifiedEngine, Outcome> task;
    private final long work;

    Search(QuantifiedEngine engine, Function<QuantifiedEngine, Outcome> task, long work) {
        this.engine = engine;
        this.task = task;
        this.work = work;
    }

    Outcome run(Cancellation cancellation) {
        try {
            return Work.cancellable(cancellation, this);
        } catch (Work.Cancelled cancelled) {
            return Reason.of(cancelled.reason()).outcome();
        }
    }

    @Override
    public Outcome get() {
        // A query that is cancelled from the start gets no answer, however easy it is.
        Work.spend(0);
        if (work == Long.MAX_VALUE) {
            return task.apply(engine);
        }
        Supplier<@Nullable Outcome> check = () -> task.apply(engine);
        Outcome outcome = Work.within(work, check);
        return outcome == null ? Reason.OUT_OF_WORK.outcome() : outcome;
    }
}
