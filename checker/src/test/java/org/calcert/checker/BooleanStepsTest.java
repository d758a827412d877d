package org.calcert.checker;

import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BooleanStepsTest {
    private final Proof proof = new Proof();
    private final int p = proof.bool("p");
    private final int r = proof.bool("r");

    /** Of all clauses over a connective and its arguments, exactly the valid ones pass; each holds a defining one. */
    @ParameterizedTest
    @ValueSource(strings = {"and", "xor", "ite"})
    void definitionAcceptsOnlyValidClauses(String kind) {
        for (int code = 0; code < 81; code++) {
            Proof own = new Proof();
            int[] atoms = {own.bool("a"), own.bool("b"), own.bool("c"), 0};
            atoms[3] = kind.equals("and") ? own.and(1, -2, 3) : kind.equals("xor") ? own.xor(1, -2) : own.ite(1, -2, 3);
            List<Integer> clause = new ArrayList<>();
            for (int i = 0, rest = code; i < 4; i++, rest /= 3) {
                if (rest % 3 != 0) {
                    clause.add(rest % 3 == 1 ? atoms[i] : -atoms[i]);
                }
            }
            own.defining(4, clause.stream().mapToInt(i -> i).toArray());
            // The two valid clauses of ite without its condition take a resolution step.
            if (isValid(kind, clause) && (!kind.equals("ite") || clause.contains(1) || clause.contains(-1))) {
                verified(own.lemmas());
            } else {
                rejected("definition", "no defining clause", own.lemmas());
            }
        }
    }

    private static boolean isValid(String kind, List<Integer> clause) {
        for (int bits = 0; bits < 8; bits++) {
            boolean a = (bits & 1) != 0;
            boolean b = (bits & 2) != 0;
            boolean c = (bits & 4) != 0;
            boolean f = kind.equals("and") ? a && !b && c : kind.equals("xor") ? a == b : a ? !b : c;
            boolean[] truth = {false, a, b, c, f};
            if (clause.stream().noneMatch(literal -> truth[Math.abs(literal)] == literal > 0)) {
                return false;
            }
        }
        return true;
    }

    @Test
    void constantsInDefiningClauses() {
        int truth = proof.truth();
        proof.defining(truth, truth);
        proof.defining(proof.atom("2 >"), truth);
        int never = proof.and(p, -truth);
        proof.defining(never, -never);
        int same = proof.and(p, truth);
        proof.defining(same, same, -p);
        int empty = proof.and();
        proof.defining(empty, empty);
        verified(proof.lemmas());
    }

    @Test
    void aTrueConjunctDoesNotMakeTheConjunctionFalse() {
        int same = proof.and(p, proof.truth());
        proof.defining(same, -same);
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @Test
    void falseIsNotDefinedToHold() {
        int absurd = proof.atom("2 <");
        proof.defining(absurd, absurd);
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @Test
    void aConstantHasNoDefiningClause() {
        proof.defining(p, p);
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @Test
    void anInputHasOneLiteral() {
        proof.input(p, r);
        rejected("input", "more than one literal", proof.lemmas());
    }

    @Test
    void resolutionPropagatesInOrder() {
        int both = proof.and(p, r);
        int first = proof.defining(both, -both, p);
        int back = proof.defining(both, both, -p, -r);
        int unit = proof.input(both);
        proof.resolve(of(p), unit, back, unit, first);
        proof.resolve(of(p, -p));
        proof.resolve(of(proof.truth()));
        proof.resolve(of(-both, p, p, proof.bool("p")), first);
        verified(proof.lemmas());
    }

    @Test
    void aHintWithTwoOpenLiterals() {
        int both = proof.and(p, r);
        proof.resolve(of(), proof.defining(both, -both, p), proof.input(-p));
        rejected("resolution", "hint 1 has more than one open", proof.lemmas());
    }

    @Test
    void hintsWithoutConflict() {
        int unit = proof.input(p);
        proof.resolve(of(), unit, unit, proof.input(r));
        rejected("resolution", "no conflict", proof.lemmas());
    }

    @Test
    void anAssignmentDoesNotOutliveItsStep() {
        int unit = proof.input(p);
        proof.resolve(of(p), unit);
        proof.resolve(of(), unit);
        assertEquals(3, rejected("resolution", "no conflict", proof.lemmas()).step());
    }

    @Test
    void noLiteralIsTakenForAnother() {
        int[] literals = {1, -1, 2, -2, 3, -3, 4, -4, 31, -31, 100, -100};
        for (int given : literals) {
            for (int claimed : literals) {
                Proof own = new Proof();
                for (int i = 0; i < 100; i++) {
                    own.bool("b" + i);
                }
                own.resolve(of(claimed), own.input(given));
                assertEquals(
                        given == claimed ? Status.VERIFIED : Status.REJECTED,
                        own.lemmas().status());
            }
        }
    }

    @Test
    void aClauseThatHoldsTrueIsNoConflict() {
        int truth = proof.truth();
        proof.resolve(of(), proof.defining(truth, truth));
        rejected("resolution", "no conflict", proof.lemmas());
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, 0, 1, 2})
    void aStepCitesOnlyEarlierOnes(int hint) {
        proof.resolve(of(), hint);
        proof.input();
        rejected("reference", "not an earlier step", proof.lemmas());
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, 0, 3, -3, 4})
    void aDefinitionUsesOnlyEarlierOnes(int literal) {
        proof.and(literal);
        proof.truth();
        rejected("reference", "definition 3: ", proof.lemmas());
    }

    @Test
    void anIdHasOneType() {
        proof.input(proof.real("x"));
        rejected("reference", "not an earlier formula", proof.lemmas());
    }

    @Test
    void definitionsAreNumberedInOrder() {
        proof.define(id -> new Definition.True(1));
        rejected("reference", "numbered in order", proof.lemmas());
    }

    @Test
    void stepsAreNumberedInOrder() {
        proof.step(id -> new Step.Input(2, of(p)));
        rejected("reference", "numbered in order", proof.lemmas());
    }

    @Test
    void anExponentIsPositive() {
        proof.poly("x^0");
        rejected("reference", "exponent", proof.lemmas());
    }
}
