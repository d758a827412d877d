package org.calcert.solver.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small terms with much sharing, whose few variables are often both free and bound. */
final class RandomTerms {
    static final List<RealTerm> REALS = List.of(RealTerm.variable("x"), RealTerm.variable("y"));
    static final BoolTerm P = BoolTerm.variable("p");

    private final Random random;
    private final List<RealTerm> reals = new ArrayList<>(REALS);
    private final List<BoolTerm> bools = new ArrayList<>(List.of(P));

    RandomTerms(long seed) {
        random = new Random(seed);
        Solver solver = new Solver();
        solver.load("""
                (declare-const x Real) (declare-const y Real) (declare-const p Bool)
                (define-fun k () Real (* x y))
                (define-fun f ((a Real)) Real (ite p (- a k) k))
                (define-fun g ((a Real)) Bool (exists ((x Real)) (let ((b (f x))) (< b a (* b k)))))
                """);
        for (int i = 0; i < 14; i++) {
            reals.add(nextReal(solver));
            bools.add(nextBool(solver));
        }
    }

    private <T> T any(List<T> terms) {
        return terms.get(random.nextInt(terms.size()));
    }

    RealTerm real() {
        return any(reals);
    }

    BoolTerm last() {
        return bools.get(bools.size() - 1).and(any(bools));
    }

    private RealTerm nextReal(Solver solver) {
        return switch (random.nextInt(6)) {
            case 0 -> real().plus(RealTerm.of(random.nextInt(5) - 2, 2));
            case 1 -> real().times(real());
            case 2 -> real().max(real().negate());
            case 3 -> any(bools).ite(real(), real());
            case 4 -> solver.parseReal("(f y)").substitute(Map.of(any(REALS), real()));
            default -> real().minus(real());
        };
    }

    private BoolTerm nextBool(Solver solver) {
        return switch (random.nextInt(6)) {
            case 0 -> BoolTerm.forall(List.of(any(REALS)), any(bools));
            case 1 -> BoolTerm.exists(List.of(P, any(REALS)), any(bools));
            case 2 -> any(bools).or(any(bools).not());
            case 3 -> solver.parseBool("(g x)").substitute(Map.of(any(REALS), real()));
            default -> real().lt(real());
        };
    }

    /** Built again from its views, as a tree without calls. */
    static Expression rebuilt(Expression term) {
        return replaced(term, Map.of(), 0);
    }

    /** Substitution as in a textbook, which names each bound variable by its depth. */
    static Expression replaced(Expression term, Map<Expression, Expression> values, int depth) {
        View view = term.view();
        if (view instanceof View.Application application) {
            List<Expression> args = application.arguments().stream()
                    .map(argument -> replaced(argument, values, depth))
                    .toList();
            // A script defines max, to suit any solver.
            return application.operation() == Operation.MAX
                    ? Operation.ITE.apply(List.of(Operation.AT_LEAST.apply(args), args.get(0), args.get(1)))
                    : application.operation().apply(args);
        } else if (view instanceof View.Quantified quantified) {
            Map<Expression, Expression> inner = new HashMap<>(values);
            List<Expression> variables = new ArrayList<>();
            for (Expression variable : quantified.variables()) {
                String name = "b" + (depth + variables.size());
                variables.add(variable instanceof RealTerm ? RealTerm.variable(name) : BoolTerm.variable(name));
                inner.put(variable, variables.get(variables.size() - 1));
            }
            BoolTerm body = (BoolTerm) replaced(quantified.body(), inner, depth + variables.size());
            return quantified.universal() ? BoolTerm.forall(variables, body) : BoolTerm.exists(variables, body);
        }
        return values.getOrDefault(term, term);
    }
}
