package org.calcert.solver.frontend.smtlib;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.session.OptimumRange;

/** The reply to {@code get-objectives}, in Z3's form. */
public final class Objectives {
    private Objectives() {}

    /** The function spells a number of a sort. */
    static String text(List<OptimumRange> ranges, BiFunction<ExactValue, Sort, String> numbers) {
        StringBuilder out = new StringBuilder("(objectives\n");
        for (OptimumRange range : ranges) {
            Sort sort = range.criterion().isWhole() ? Sort.INT : Sort.REAL;
            out.append(" (").append(range.criterion().first().label()).append(' ');
            out.append(optimum(range, value -> numbers.apply(value, sort))).append(")\n");
        }
        return out.append(')').toString();
    }

    /** One objective's value. */
    public static String optimum(OptimumRange range, Function<ExactValue, String> number) {
        boolean maximize = range.criterion().objective().maximize();
        ExactValue low = range.low();
        ExactValue high = range.high();
        String from = low == null ? "(* (- 1) oo)" : number.apply(low);
        String to = high == null ? "oo" : number.apply(high);
        String epsilon = maximize ? "(* (- 1.0) epsilon)" : "epsilon";
        return switch (range.kind()) {
            case ATTAINED -> from;
            case APPROACHED -> low != null && low.signum() == 0 ? epsilon : "(+ " + from + " " + epsilon + ")";
            case UNBOUNDED -> maximize ? to : from;
            case WITHIN_TOLERANCE, OPEN -> "(interval " + from + " " + to + ")";
        };
    }
}
