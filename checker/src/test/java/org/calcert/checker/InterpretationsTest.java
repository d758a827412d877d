package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.calcert.certificate.Model;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Query;
import org.calcert.certificate.Sort;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that say what a function is everywhere, or which members a sort has. */
class InterpretationsTest {
    private static final String SQUARE =
            "(declare-fun f (Real) Real)(assert (forall ((z Real)) (= (f z) (* z z))))(check-sat)";

    private final Proof proof = new Proof();
    private final Sort.Declared u = (Sort.Declared) proof.sort("U");
    private final int f = proof.function("f", Sort.REAL, Sort.REAL);

    private Model.Claim interpret(int function, String parameters, String body) {
        int[] ids =
                Arrays.stream(parameters.split(" ", -1)).mapToInt(proof::real).toArray();
        return new Model.Interpreted(function, ids, proof.poly(body));
    }

    private Result alone(String values, Model.Claim... claims) {
        return proof.sat(List.of(claims), proof.values(values)).check("(check-sat)");
    }

    @ParameterizedTest
    @CsvSource({"X^2,", "X^3, lacks a claim"})
    void aBodyMakesItsOwnEquationTrue(String body, @Nullable String fault) {
        verifiedUnless(
                "model", fault, proof.sat(List.of(interpret(f, "X", body))).check(SQUARE));
    }

    @Test
    void anInterpretationIsNotKeptAndOneThatComesLaterCounts() {
        proof.sat(List.of(interpret(f, "X", "X^2"))).changes();
        assertEquals(
                2,
                rejected("model", "lacks a claim", proof.check(SQUARE + "(check-sat)"))
                        .query());
        Proof later = new Proof();
        Model.Claim claim = new Model.Interpreted(
                later.function("f", Sort.REAL, Sort.REAL), of(later.real("X")), later.poly("X^2"));
        later.sat(of(later.bool("p"))).sat(List.of(claim));
        verified(later.check("(declare-const p Bool)"
                + SQUARE.replace("(assert", "(assert (or p").replace("(check", ")(check") + "(check-sat)"));
    }

    @Test
    void onlyVersion3HasInterpretations() {
        assertEquals(
                3,
                new Query(
                                List.of(),
                                List.of(),
                                new Query.Sat(new Model(of(), List.of(), List.of(new Model.Finite(1, 1)))))
                        .version());
        for (String claim : List.of("{'sort': 1, 'size': 1}", "{'function': 1, 'parameters': [1], 'body': 1}")) {
            String json = "{'format': 'calcert-certificate', 'version': 2, 'queries': [{'version': 2, 'answer': 'sat',"
                    + " 'model': {'true': [], 'reals': [], 'claims': [" + claim + "]}}]}";
            ends(Status.UNREADABLE, "literal", Checker.check("(check-sat)", json.replace('\'', '"')));
        }
    }

    /** The application v is f(x + 1). */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X^2;      x=2 v=9;
            X^2;      x=2 v=4;        differs
            c*X + x;  x=2 c=5 v=17;
            table;    x=0 v=7;
            table;    x=3 v=8;
            table;    x=0 v=2;        differs
            table;    x=3 v=7;        differs
            both;     x=0 v=1;
            both;     x=1 v=0;
            either;   x=0 v=0;
            either;   x=1 v=1;
            cases;    x=0 v=0;
            cases;    x=1 v=1;
            cases;    x=-1 v=0;
            flag;     x=0 v=0;
            flag;     x=0 v=1;        differs
            two;      x=0 two=2 v=2;
            """)
    void anApplicationHasTheValueOfTheBody(String body, String values, @Nullable String fault) {
        int one = proof.atom("X - 1 =");
        int positive = proof.atom("X >");
        proof.call("v", proof.apply(f, "x + 1"));
        proof.call("table", proof.choice(one, "7", "2*X"));
        proof.call("both", proof.choice(proof.and(positive, one), "1", "0"));
        proof.call("either", proof.choice(proof.xor(positive, one), "1", "0"));
        proof.call("cases", proof.choice(proof.ite(positive, -one, -proof.truth()), "1", "0"));
        proof.call("flag", proof.choice(proof.bool("p"), "1", "0"));
        proof.call("two", proof.algebraic(2, -4, 0, 1));
        verifiedUnless("interpretation", fault, alone(values, interpret(f, "X", body)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            c;    x=0 v=1;        'c' has no value
            1;    v=1;            'x' has no value
            two;  x=0 two=3 v=3;  wrong value
            """)
    void whatABodyNeedsIsReached(String body, String values, String fault) {
        proof.call("v", proof.apply(f, "x"));
        proof.call("two", proof.algebraic(2, -4, 0, 1));
        rejected("model", fault, alone(values, interpret(f, "X", body)));
    }

    @ParameterizedTest
    @CsvSource({"X, pi", "pi, 0"})
    void aBodyIsEvaluatedOnExactValuesOnly(String body, String argument) {
        proof.call("pi", proof.variable(Operator.PI));
        proof.call("v", proof.apply(f, argument));
        rejected("interpretation", "not exact", alone("pi=3 v=3", interpret(f, "X", body)));
    }

    /** No function is its own successor, and none equals a variable that is free. No application needs to show that. */
    @ParameterizedTest
    @CsvSource({"own + 1", "hidden", "Y", "open", "quantified"})
    void aBodyIsPlain(String body) {
        proof.call("own", proof.apply(f, "X"));
        proof.call("hidden", proof.choice(proof.atom("own ="), "1", "0"));
        proof.call("open", proof.variable(Operator.DIV, "1", "0"));
        proof.call("quantified", proof.choice(proof.exists("Y", proof.atom("Y >")), "1", "0"));
        rejected("interpretation", "more than parameters", alone("x=0", interpret(f, "X", body)));
    }

    @ParameterizedTest
    @CsvSource({
        "X Y, interpretation,",
        "X X, interpretation, repeated",
        "X, reference, wrong number",
        "X x, reference, not bound"
    })
    void parameters(String names, String rule, @Nullable String fault) {
        int g = proof.function("g", Sort.REAL, Sort.REAL, Sort.REAL);
        proof.call("v", proof.apply(g, "1", "2"));
        verifiedUnless(rule, fault, alone("v=1", interpret(g, names, "X")));
    }

    /** U has two members, and V is not interpreted. */
    @ParameterizedTest
    @CsvSource({
        "Int, 2*N, true",
        "Int, 1/2*N, false",
        "Int, x, false",
        "Bool, x, true",
        "C, 1, true",
        "C, 2, false",
        "C, N, false",
        "U, a, true",
        "U, pick, true",
        "U, 2, false",
        "U, N, false",
        "V, 1/2*N, true"
    })
    void aBodyHasTheResultsSort(String result, String body, boolean right) {
        Sort sort =
                switch (result) {
                    case "U" -> u;
                    case "V" -> proof.sort("V");
                    case "C" -> proof.sort("C", "no", "yes");
                    default -> new Sort.BuiltIn(result);
                };
        proof.declare(Sort.INT, "N").declare(u, "a").call("pick", proof.choice(proof.atom("N >"), "0", "1"));
        Result checked =
                alone("a=1", interpret(proof.function("g", sort, Sort.INT), "N", body), new Model.Finite(u.id(), 2));
        verifiedUnless("interpretation", right ? null : "result's sort", checked);
    }

    @Test
    void aFunctionHasOneBody() {
        rejected("interpretation", "two bodies", alone("x=0", interpret(f, "X", "0"), interpret(f, "X", "1")));
    }

    @ParameterizedTest
    @CsvSource({
        "a=0 x=7,",
        "a=1,",
        "a=2, no member",
        "a=-1, no member",
        "a=1/2, no member",
        "A=2, no member",
        "v=2, no member"
    })
    void valuesAreMembers(String values, @Nullable String fault) {
        proof.declare(u, "a A").call("v", proof.apply(proof.function("h", u, Sort.REAL), "0"));
        verifiedUnless("interpretation", fault, alone(values, new Model.Finite(u.id(), 2)));
    }

    @ParameterizedTest
    @CsvSource({"empty, no member", "twice, two sizes", "enumeration, is an enumeration"})
    void aSortHasOneSize(String what, String fault) {
        Model.Claim second =
                switch (what) {
                    case "empty" -> new Model.Finite(((Sort.Declared) proof.sort("V")).id(), 0);
                    case "twice" -> new Model.Finite(u.id(), 1);
                    default -> new Model.Finite(((Sort.Declared) proof.sort("C", "no", "yes")).id(), 1);
                };
        rejected("interpretation", fault, alone("x=0", new Model.Finite(u.id(), 2), second));
    }

    @ParameterizedTest
    @CsvSource({"2,", "3, not false"})
    void aSizeDeniesAFurtherMember(int size, @Nullable String fault) {
        proof.declare(u, "A");
        int third = proof.exists("A", proof.and(proof.atom("A !="), proof.atom("A - 1 !=")));
        int swapped = proof.and(proof.atom("A - 1 !="), proof.atom("A !="));
        int other = proof.exists("A", swapped);
        int body = third - 1;
        int step = proof.resolve(
                of(third, -swapped),
                proof.defining(swapped, -swapped, proof.atom("A !=")),
                proof.defining(swapped, -swapped, proof.atom("A - 1 !=")),
                proof.defining(body, body, proof.atom("A ="), proof.atom("A - 1 =")),
                proof.defining(third, third, -body));
        Model.Claim derived = new Model.Derived(-other, proof.generalize(other, step, third, -other));
        verifiedUnless("claim", fault, alone("x=0", derived, new Model.Finite(u.id(), size)));
    }
}
