package org.calcert.solver.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lets the independent parts of a query take turns: one may be hard to solve, and another easy to refute. */
public final class Turns {
    /** One turn of one part. */
    public interface Turn<P, R> {
        /**
         * The part's result, or null if it needs another turn.
         *
         * @param alone whether it is the last open part, and so needs no budget
         */
        @Nullable
        R take(P part, int round, boolean alone);
    }

    private Turns() {}

    /** The first result that decides the whole query; null once all parts have others. */
    public static <P, R> @Nullable R take(List<P> parts, Turn<P, R> turn, Predicate<R> decides) {
        List<P> open = parts;
        for (int round = 0; !open.isEmpty(); round++) {
            List<P> unfinished = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                R result = turn.take(open.get(i), round, unfinished.isEmpty() && i == open.size() - 1);
                if (result == null) {
                    unfinished.add(open.get(i));
                } else if (decides.test(result)) {
                    return result;
                }
            }
            open = unfinished;
        }
        return null;
    }
}
