package org.calcert.solver.frontend.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.calcert.certificate.Model;
import org.calcert.certificate.Optimum;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.optimize.Approach;
import org.calcert.solver.optimize.Extremum;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Puts what is proved of an objective into the format's terms.
 *
 * @param entry the model of the query, which need not be written again
 * @param models writes a model whole
 * @param steps writes a step with its premises, and gives its id
 */
record OptimumExport(
        Definitions definitions, Outcome.Sat entry, Function<Outcome.Sat, Model> models, ToIntFunction<Step> steps) {
    Optimum optimum(Extremum extremum) {
        int value = number(extremum.value());
        Step proof = extremum.refutation();
        int refutation = proof == null ? 0 : steps.applyAsInt(proof);
        Approach approach = extremum.approach();
        if (approach != null) {
            return value == 0
                    ? new Optimum.Unbounded(approach(approach))
                    : new Optimum.Approached(value, refutation, approach(approach));
        }
        Model model = value == 0 || extremum.model().equals(entry) ? null : models.apply(extremum.model());
        return extremum.kind() == Extremum.Kind.ATTAINED
                ? new Optimum.Attained(value, model, refutation)
                : new Optimum.Between(value, model, number(extremum.bound()), refutation);
    }

    private int number(@Nullable RationalPolynomial number) {
        return number == null ? 0 : definitions.polynomial(number);
    }

    private Optimum.Approach approach(Approach approach) {
        if (approach instanceof Approach.Path path) {
            List<Optimum.Move> moves = new ArrayList<>();
            for (Approach.Move move : path.moves()) {
                moves.add(new Optimum.Move(
                        definitions.variable(move.variable()), Definitions.rational(move.coefficient()), move.power()));
            }
            return new Optimum.Path(ProofWriter.model(definitions, path.base(), null, List.of()), moves);
        }
        Approach.Limit limit = (Approach.Limit) approach;
        int[] constants = IntStream.concat(
                        limit.constants().stream().mapToInt(definitions::variable),
                        limit.bools().stream().mapToInt(definitions::formula))
                .toArray();
        return new Optimum.Limit(constants, steps.applyAsInt(limit.refutation()));
    }
}
