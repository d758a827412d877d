package org.calcert.checker.part.optimum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.certificate.Model;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Parts;
import org.calcert.checker.part.model.Assignment;
import org.calcert.checker.part.model.Models;
import org.calcert.checker.part.model.Solution;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Scopes;
import org.jspecify.annotations.Nullable;

/** The solutions among which an objective is optimized: those of the active assertions and of some further literals. */
final class Solutions {
    final Definitions definitions;
    final Parts parts;

    private final Model entry;
    private final Scopes scopes;
    private final Lemmas lemmas;
    private final List<Integer> further = new ArrayList<>();

    /** The entry's model is the latest one. */
    Solutions(Model entry, Scopes scopes, Definitions definitions, Lemmas lemmas, Parts parts) {
        this.entry = entry;
        this.scopes = scopes;
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.parts = parts;
    }

    /** Keeps only the solutions of a literal. One of them has been shown. */
    void require(int literal) {
        further.add(literal);
    }

    /** All the literals, in order. */
    List<Integer> context() {
        Deque<Integer> literals = new ArrayDeque<>(further);
        for (Asserted each = scopes.top; each != null; each = each.below) {
            literals.push(each.literal);
        }
        return List.copyOf(literals);
    }

    /** Verifies that a model, or if that is null the entry's, is a solution. */
    Solution member(@Nullable Model model) {
        if (model == null) {
            return satisfying(parts.use(Models.class).rule(definitions, lemmas).solution(entry));
        }
        Assignment assignment = new Assignment(definitions);
        assignment.update(model);
        return member(model, assignment);
    }

    /** The same for a model whose values are given. */
    Solution member(Model model, Assignment assignment) {
        return satisfying(new Solution(model, assignment, definitions, lemmas, parts));
    }

    private Solution satisfying(Solution solution) {
        solution.satisfies(scopes.top);
        for (int literal : further) {
            Violation.unless(
                    solution.truth(literal) > 0,
                    Valuation.RULE,
                    "the model does not reach an earlier objective's value");
        }
        return solution;
    }

    /** Verifies that a step shows that no solution makes all these literals true. */
    void refuted(int step, Integer... literals) {
        Lemma refutation = lemmas.get(step);
        Violation.unless(refutation.clause().literals().length == 0, Optima.RULE, "the refutation is not empty");
        Set<Integer> granted = new HashSet<>(further);
        Collections.addAll(granted, literals);
        for (int input : refutation.inputs()) {
            Violation.unless(
                    granted.contains(input) || scopes.find(input) != null,
                    "input",
                    "the refutation rests on a literal that it may not assume");
        }
    }
}
