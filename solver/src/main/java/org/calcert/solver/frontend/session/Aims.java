package org.calcert.solver.frontend.session;

import java.math.BigDecimal;
import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.OptimizationOptions;

/** The objectives of one query, and how they are to be optimized. */
public record Aims(List<Criterion> criteria, OptimizationOptions options) {
    static final Aims NONE = new Aims(List.of(), OptimizationOptions.DEFAULT);

    List<Term> terms() {
        return criteria.stream()
                .flatMap(criterion -> criterion.members().stream())
                .map(Preference::term)
                .toList();
    }

    /** Prints the commands that state them, with a printer that knows their terms. */
    void print(Printer printer, StringBuilder out) {
        if (!criteria.isEmpty()) {
            Rational tolerance = options.tolerance();
            BigDecimal decimal = new BigDecimal(tolerance.numerator()).divide(new BigDecimal(tolerance.denominator()));
            out.append("(set-option :opt.priority ")
                    .append(options.box() ? "box" : "lex")
                    .append(")\n");
            out.append("(set-option :opt.tolerance ")
                    .append(decimal.toPlainString())
                    .append(")\n");
            criteria.forEach(criterion -> criterion.members().forEach(member -> member.print(printer)));
        }
    }
}
