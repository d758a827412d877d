package org.calcert.checker.part.optimum;

import org.calcert.certificate.Model;
import org.calcert.certificate.Optimum;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.script.Objectives.Objective;
import org.jspecify.annotations.Nullable;

/** Verifies what an entry says of one objective. */
final class OptimumRule {
    private final Objective objective;
    private final Solutions solutions;
    private final Fraction tolerance;
    private final Definitions definitions;
    private final boolean minimize;

    OptimumRule(Objective objective, Solutions solutions, Fraction tolerance) {
        this.objective = objective;
        this.solutions = solutions;
        this.tolerance = tolerance;
        this.definitions = solutions.definitions;
        this.minimize = objective.direction() < 0;
    }

    Progress verify(Optimum optimum) {
        if (optimum instanceof Optimum.Attained attained) {
            Level value = level(attained.value());
            reach(attained.model(), value);
            solutions.refuted(attained.refutation(), better(value));
            return new Progress(phrase(minimize ? "minimum" : "maximum", value.toString()), true, notWorse(value));
        } else if (optimum instanceof Optimum.Approached approached) {
            Level value = level(approached.value());
            solutions.refuted(approached.refutation(), notWorse(value));
            approach(approached.approach(), value);
            return new Progress(bound(value + ", not attained"), true, 0);
        } else if (optimum instanceof Optimum.Unbounded unbounded) {
            approach(unbounded.approach(), null);
            return new Progress(
                    "line " + objective.line() + " is unbounded " + (minimize ? "below" : "above"), true, 0);
        }
        return between((Optimum.Between) optimum);
    }

    private Progress between(Optimum.Between between) {
        Level value = between.value() == 0 ? null : level(between.value());
        Level bound = between.bound() == 0 ? null : level(between.bound());
        if (value != null) {
            reach(between.model(), value);
        }
        if (bound != null) {
            // The first literal implies the second.
            solutions.refuted(between.refutation(), better(bound), notWorse(bound));
        }
        int reached = value == null ? 0 : notWorse(value);
        Level lower = minimize ? bound : value;
        Level upper = minimize ? value : bound;
        if (lower != null && upper != null) {
            return new Progress(
                    bound("between " + lower + " and " + upper), upper.exceedsByAtMost(lower, tolerance), reached);
        } else if (lower != null || upper != null) {
            return new Progress(bound(lower != null ? "at least " + lower : "at most " + upper), false, reached);
        }
        return Progress.none(objective, false);
    }

    private void reach(@Nullable Model model, Level value) {
        Violation.unless(
                solutions.member(model).truth(notWorse(value)) > 0,
                Valuation.RULE,
                "the model does not reach the value");
    }

    /** Solutions come arbitrarily close to a value, or if that is null are better than any number. */
    private void approach(Optimum.Approach approach, @Nullable Level value) {
        if (approach instanceof Optimum.Path path) {
            PathRule.verify(path, objective, value, solutions);
        } else {
            LimitRule.verify((Optimum.Limit) approach, objective, value, solutions);
        }
    }

    private Level level(int id) {
        return Level.of(definitions.polynomial(id), definitions.formulas());
    }

    private int better(Level level) {
        return definitions
                .formulas()
                .atom(objective.direction(), objective.polynomial().subtract(level.polynomial()));
    }

    private int notWorse(Level level) {
        return -definitions
                .formulas()
                .atom(-objective.direction(), objective.polynomial().subtract(level.polynomial()));
    }

    private String bound(String text) {
        return phrase(minimize ? "infimum" : "supremum", text);
    }

    private String phrase(String noun, String text) {
        return noun + " of line " + objective.line() + ": " + text;
    }
}
