package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calcert.certificate.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which quantified formulas are the same, and the rules definition, generalize and instance. */
class QuantifierStepsTest {
    private final Proof proof = new Proof();

    private int exists(String variables, String constraint) {
        return proof.exists(variables, proof.atom(constraint));
    }

    /** Whether the two are one formula, which makes their clause need no hints. */
    private void same(boolean expected, int f, int g) {
        proof.resolve(of(f, -g));
        verifiedUnless("resolution", expected ? null : "no conflict", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({
        "Y, Y - x >, Z, Z - x >, true",
        "Y Z, Y - Z >, Z Y, Z - Y >, true",
        "Y Z, Y - 2*Z >, Z Y, Y - 2*Z >, false",
        "Y, Y - Z >, Z, Z - Y >, false",
        "Y, Y - Z >, W, W - Z >, true",
        "Y, Y >, Y Z, Y >, false",
        "Y, Y >, Z, Y >, false",
        "Y, Y >, Y, Y <=, false",
        "Y, Y - y >, Y, y - y >, false"
    })
    void renamingsAreOneFormula(String ys, String first, String zs, String second, boolean expected) {
        same(expected, exists(ys, first), exists(zs, second));
    }

    @ParameterizedTest
    @CsvSource({"Z, Y, Z - Y >, true", "Z, Y, Y - Z >, false", "Y, Y, Y - Y >, false", "Y, Y, Y >, false"})
    void nestedQuantifiersKeepTheirVariablesApart(String outer, String inner, String body, boolean expected) {
        same(expected, proof.exists("Y", -exists("Z", "Y - Z >")), proof.exists(outer, -exists(inner, body)));
    }

    /** A formula in which the variable is free in every way that there is, also under a quantifier in a condition. */
    private int everyKind(String y, String inner) {
        int choice = proof.choice(exists(inner, inner + "*" + y + " - 1 ="), y, "2*" + y);
        int sum = proof.atom(
                "#" + choice + " + #" + proof.quotient("1/2*" + y, y + " + 1") + " + #" + proof.sqrt(y) + " <");
        return proof.ite(proof.atom(y + " ="), proof.xor(sum, proof.bool("p")), proof.and(-sum, proof.truth()));
    }

    @Test
    void aRenamingReachesEveryKindOfPart() {
        same(true, proof.exists("Y", everyKind("Y", "Z")), proof.exists("Z", everyKind("Z", "Y")));
    }

    @Test
    void boundVariablesAreTheSameByTheirIndex() {
        int v = proof.define(id -> new Definition.Bound(id, 7));
        int w = proof.define(id -> new Definition.Bound(id, 7));
        same(true, proof.atom("#" + v + " >"), proof.atom("#" + w + " >"));
    }

    @Test
    void aBoundVariableIsNoConstantOfTheSameName() {
        int v = proof.define(id -> new Definition.Bound(id, 7));
        int w = proof.define(id -> new Definition.Real(id, "7"));
        same(false, proof.atom("#" + v + " >"), proof.atom("#" + w + " >"));
    }

    @ParameterizedTest
    @CsvSource({"x, is not bound", "Y Y, repeats a variable"})
    void onlyDistinctBoundVariablesAreQuantified(String variables, String fault) {
        exists(variables, "x >");
        rejected("reference", fault, proof.lemmas());
    }

    @Test
    void anExistsHasAVariable() {
        int body = proof.truth();
        proof.define(id -> new Definition.Exists(id, of(), body));
        rejected("reference", "no variable", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"0,", "-1, negative"})
    void anIndexIsNotNegative(int index, String fault) {
        proof.define(id -> new Definition.Bound(id, index));
        verifiedUnless("reference", fault, proof.lemmas());
    }

    @Test
    void thousandsOfVariablesUnderOneQuantifier() {
        int[] formulas = new int[2];
        for (int i = 0; i < 2; i++) {
            String name = i == 0 ? "Y" : "Z";
            int body = proof.truth();
            for (int j = 0; j < 3000; j++) {
                body = proof.and(body, proof.atom(name + j + " - " + name + (j + 1) + " <"));
            }
            formulas[i] = proof.exists(
                    IntStream.rangeClosed(0, 3000).mapToObj(j -> name + j).collect(Collectors.joining(" ")), body);
        }
        same(true, formulas[0], formulas[1]);
    }

    @ParameterizedTest
    @CsvSource({
        "1, Y <=,",
        "-1, Y >, no defining",
        "1, Y >, no defining",
        "-1, Y <=, no defining",
        "1, Z <=, no defining"
    })
    void theBodyImpliesTheExists(int sign, String literal, String fault) {
        int f = exists("Y", "Y >");
        proof.defining(f, sign * f, proof.atom(literal));
        verifiedUnless("definition", fault, proof.lemmas());
    }

    /** A premise that stands for any derived clause: {p, not p} and the literals. */
    private int premise(int... literals) {
        return proof.resolve(with(literals));
    }

    private int[] with(int... literals) {
        return IntStream.concat(IntStream.of(literals), IntStream.of(proof.bool("p"), -proof.bool("p")))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "x >, x >,",
        "W >, W >,",
        "x >, x <, lacks a literal",
        "Y - x >, Y - x >, free beside the body",
        "Z >, Z >, free beside the body",
        "Y - Z >, Y - Z >, free beside the body"
    })
    void generalize(String inPremise, String inClause, String fault) {
        int f = exists("Y Z", "Y - Z >");
        int premise = premise(proof.atom("Y - Z <="), proof.atom(inPremise));
        proof.generalize(f, premise, with(-f, proof.atom(inClause)));
        verifiedUnless("generalize", fault, proof.lemmas());
    }

    @ParameterizedTest
    @ValueSource(strings = {"condition", "then", "else", "numerator", "denominator", "radicand", "exists"})
    void aVariableIsFreeThroughEveryPart(String part) {
        int v =
                switch (part) {
                    case "condition" -> proof.choice(proof.atom("Y >"), "0", "1");
                    case "then" -> proof.choice(proof.bool("q"), "Y", "1");
                    case "else" -> proof.choice(proof.bool("q"), "0", "Y");
                    case "numerator" -> proof.quotient("Y", "x");
                    case "denominator" -> proof.quotient("x", "Y");
                    case "radicand" -> proof.sqrt("Y");
                    default -> proof.choice(exists("Z", "Z*Y >"), "0", "1");
                };
        int f = exists("Y", "Y =");
        int other = proof.atom("#" + v + " >");
        proof.generalize(f, premise(proof.atom("Y !="), other), with(-f, other));
        rejected("generalize", "free beside the body", proof.lemmas());
    }

    @Test
    void aVariableThatIsBoundElsewhereIsNotFree() {
        int f = exists("Y", "Y =");
        int other = exists("Y", "Y - W >");
        proof.generalize(f, premise(proof.atom("Y !="), other), with(-f, other));
        verified(proof.lemmas());
    }

    @Test
    void generalizeKeepsTheFormula() {
        int f = exists("Y", "Y =");
        proof.generalize(f, premise(proof.atom("Y !=")), with(f));
        rejected("generalize", "lacks the negated formula", proof.lemmas());
    }

    @Test
    void generalizeNeedsAnExists() {
        proof.generalize(proof.bool("p"), premise(), with());
        rejected("reference", "not an earlier exists", proof.lemmas());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bothRulesRestOnTheInputsOfTheirPremise(boolean generalize) {
        int f = exists("Y", "1 >");
        int falsehood = proof.input();
        int step = generalize
                ? proof.resolve(of(), proof.generalize(f, falsehood, -f), proof.defining(f, f))
                : proof.instance(falsehood, of(), "Y", "0");
        rejected("input", "not an active", proof.unsat(step).check("(check-sat)"));
    }

    @Test
    void anInputWithAFreeBoundVariableIsNoAssertion() {
        int step = proof.instance(proof.input(proof.atom("Y >")), of(), "Y", "0");
        rejected("input", "not an active", proof.unsat(step).check("(assert (exists ((Y Real)) (> Y 0)))(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource({
        "Y - 2*Z >, Z, Y, Z - 2*Y >,",
        "Y - 2*Z >, Z, Y, Y <, lacks the instance",
        "Y - 2*Z >, Z, Y, Y - 2*Z >, lacks the instance",
        "Y*Z <, -1/2, x, x >,",
        "Y*Z <, -1/2, x, x <, lacks the instance",
        "Y - Z =, x^2, W, W - x^2 =,",
        "Y - Z >=, 1, 2, x >,",
        "Y - Z >=, 2, 1, 1 >,",
        "Y - Z >=, 2, 1, x >, lacks the instance"
    })
    void instance(String literal, String y, String z, String result, String fault) {
        proof.instance(premise(proof.atom(literal)), with(proof.atom(result)), "Y", y, "Z", z);
        verifiedUnless("instance", fault, proof.lemmas());
    }

    @Test
    void anInstanceReachesEveryKindOfPart() {
        proof.instance(premise(everyKind("Y", "Z")), with(everyKind("x", "W")), "Y", "x");
        verified(proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"W, W - Z >,", "Z, Z - Z >, lacks the instance"})
    void nothingIsCaptured(String variable, String body, String fault) {
        proof.instance(premise(exists("Z", "Z - Y >")), with(exists(variable, body)), "Y", "Z");
        verifiedUnless("instance", fault, proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"Y - x >,", "1 - x >, lacks the instance"})
    void onlyFreeOccurrencesAreReplaced(String body, String fault) {
        proof.instance(premise(exists("Y", "Y - x >")), with(exists("Y", body)), "Y", "1");
        verifiedUnless("instance", fault, proof.lemmas());
    }

    /** The new polynomial holds a quantifier, so the two around it nest deeper than before; or the other way round. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anInstanceMayChangeHowDeepQuantifiersNest(boolean deeper) {
        String v = "#" + proof.choice(exists("Z", "Z*x - 1 ="), "0", "1");
        int before = proof.exists("A B", -exists("C", "A - 2*B + 3*C + Y" + (deeper ? "" : "*" + v) + " >"));
        int after = proof.exists("A B", -exists("C", "A - 2*B + 3*C" + (deeper ? " + " + v : "") + " >"));
        proof.instance(premise(before), with(after), "Y", deeper ? v : "0");
        verified(proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({"true,", "false, lacks the instance"})
    void aQuotientStaysAQuotient(boolean stays, String fault) {
        int before = proof.atom("#" + proof.quotient("x", "Y") + " >");
        int after = proof.atom((stays ? "#" + proof.quotient("x", "2") : "x") + " >");
        proof.instance(premise(before), with(after), "Y", "2");
        verifiedUnless("instance", fault, proof.lemmas());
    }

    @Test
    void aConstantOfTheScriptIsNotInstantiated() {
        proof.unsat(proof.instance(proof.input(proof.atom("x >")), of(), "x", "0"));
        rejected("reference", "is not bound", proof.check(DECLARE + "(assert (> x 0))(check-sat)"));
    }

    @Test
    void aSubstitutionNamesAVariableOnce() {
        proof.instance(premise(), with(), "Y", "0", "Y", "1");
        rejected("instance", "repeats a variable", proof.lemmas());
    }
}
