package org.calcert.checker;

import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.calcert.checker.Proof.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Model;
import org.calcert.certificate.Operator;
import org.calcert.certificate.Sort;
import org.calcert.certificate.Step;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each side condition on whole numbers, with a certificate that meets it and one that is wrong only there. */
class IntegersTest {
    private static final String DECLARE =
            "(declare-const m Int)(declare-const n Int)(declare-const x Real)(declare-const p Bool)";

    private final Proof proof = new Proof().declare(Sort.INT, "m n N M");

    private void branch(String polynomial, String clause) {
        int p = proof.poly(polynomial);
        int[] literals = proof.atoms(clause);
        proof.step(id -> new Step.Branch(id, literals, p));
    }

    /** Calls v the variable of this kind, whose arguments are joined by a comma. */
    private int variable(Operator operator, String args) {
        return proof.call("v", proof.variable(operator, args.split(",", -1)));
    }

    private Result model(String assertion, String values) {
        String json = proof.sat(of(), proof.values(values)).third();
        return Checker.check(DECLARE + "(assert " + assertion + ")(check-sat)", json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            n;             n <= | n - 1 >=;
            2*m*n^2 - 3;   2*m*n^2 - 3 <= | m*n^2 - 2 >= | x >;
            -n;            n >= | n + 1 <=;
            0;             1 >;
            1/2*n;         n <= | n - 2 >=;      not integral
            n + 1/2;       2*n + 1 <= | 2*n - 1 >=; not integral
            x;             x <= | x - 1 >=;      not integral
            n*x;           n*x <= | n*x - 1 >=;  not integral
            n;             n <=;                 does not say
            n;             n - 1 >=;             does not say
            n;             n < | n - 1 >=;       does not say
            n;             n <= | n - 1 >;       does not say
            n;             n <= | n - 2 >=;      does not say
            """)
    void branching(String polynomial, String clause, @Nullable String fault) {
        branch(polynomial, clause);
        verifiedUnless("branch", fault, proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({
        "floor, true",
        "div, true",
        "mod, true",
        "choice, true",
        "bound, true",
        "Int function, true",
        "quotient, false",
        "sqrt, false",
        "then Real, false",
        "else Real, false",
        "then half, false",
        "else half, false",
        "Real bound, false",
        "Real function, false",
        "predicate, false",
        "element, false"
    })
    void whichVariablesAreInt(String kind, boolean whole) {
        int p = proof.bool("p");
        proof.call(
                "v",
                switch (kind) {
                    case "floor" -> variable(Operator.FLOOR, "x");
                    case "div" -> variable(Operator.DIV, "m,n");
                    case "mod" -> variable(Operator.MOD, "m,n");
                    case "choice" -> proof.choice(p, "m*n", "3");
                    case "bound" -> proof.real("N");
                    case "Int function" -> proof.apply(proof.function("f", Sort.INT, Sort.REAL), "x");
                    case "quotient" -> proof.quotient("m", "n");
                    case "sqrt" -> proof.sqrt("n");
                    case "then Real" -> proof.choice(p, "x", "n");
                    case "else Real" -> proof.choice(p, "n", "x");
                    case "then half" -> proof.choice(p, "1/2", "n");
                    case "else half" -> proof.choice(p, "n", "1/2*n");
                    case "Real bound" -> proof.real("Y");
                    case "Real function" -> proof.apply(proof.function("f", Sort.REAL, Sort.INT), "n");
                    case "predicate" -> proof.apply(proof.function("f", Sort.BOOL, Sort.INT), "n");
                    default -> proof.declare(proof.sort("U"), "u").real("u");
                });
        branch("v", "v <= | v - 1 >=");
        verifiedUnless("branch", whole ? null : "not integral", proof.lemmas());
    }

    /** The summands are the two factors, each times its coefficient, and the constant. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2*n - 1 >=;        1; 2*n - 1 <=;        1; 1;
            n >;               1; n - 1 <;           1; 1;
            3*n + 4 >=;        1; 3*n + 4 <=;        1; 1;
            3*n + 3 >;         1; n <;               1; 1;
            1/2*n - 1/4 >=;    1; 4*n - 3 <=;        1; 1;
            6*m*n + 4*m - 1 >=; 1; 3*m*n + 2*m <=;   1; 1;
            2*n - 7 >=;        1; n - 1 <=;          1; 3;
            2*n - 7 >=;        1; x*x + n - 1 <=;    1; 3; not zero
            2*n - 2 >=;        1; 2*n - 2 <=;        1; 1; not zero
            2*n + 2 >=;        1; 2*n + 1 <;         1; 1; not zero
            n >;               1; n - 2 <;           1; 1; not zero
            n >;               1; n - 2 <;           1; 0; no summand
            2*x - 1 >=;        1; 2*x - 1 <=;        1; 1; not zero
            2*n + 2*x - 1 >=;  1; 2*n + 2*x - 1 <=;  1; 1; not zero
            2*n + m - 1 >=;    1; 2*n + m - 1 <=;    1; 1; not zero
            2*n - 1 >=;        1; 2*n - 3 >=;       -1; 1; not positive
            x >;               1; x <=;              1; 0;
            1 >;               1; 1 <=;              1; 0;
            """)
    void rounding(String first, String a, String second, String b, String constant, @Nullable String fault) {
        int[] factors = {proof.atom(first), proof.atom(second)};
        List<Step.Summand> summands = new ArrayList<>(
                List.of(new Step.Summand(q(a), 0, of(factors[0])), new Step.Summand(q(b), 0, of(factors[1]))));
        if (!constant.equals("0")) {
            summands.add(new Step.Summand(q(constant), 0, of()));
        }
        proof.step(id -> new Step.Rounded(id, of(-factors[0], -factors[1]), summands, List.of()));
        verifiedUnless("rounded", fault, proof.lemmas());
    }

    @Test
    void aPlainCombinationDoesNotRound() {
        int[] factors = proof.atoms("n > | n - 1 <");
        List<Step.Summand> summands = List.of(
                new Step.Summand(q("1"), 0, of(factors[0])),
                new Step.Summand(q("1"), 0, of(factors[1])),
                new Step.Summand(q("1"), 0, of()));
        proof.step(id -> new Step.Combination(id, of(-factors[0], -factors[1]), summands, List.of()));
        rejected("combination", "not zero", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            FLOOR; x;    x - v >=;                   true
            FLOOR; x;    x - v - 1 <;                true
            FLOOR; x;    x - v >;                    false
            FLOOR; x;    x - v - 1/2 <;              false
            FLOOR; x;    x - v =;                    false
            DIV;   m,n;  n <= | m - n*v >=;          true
            DIV;   m,n;  n <= | m - n*v - n <;       true
            DIV;   m,n;  n >= | m - n*v >=;          true
            DIV;   m,n;  n >= | m - n*v + n <;       true
            DIV;   m,3;  m - 3*v - 3 <;              true
            DIV;   m,-3; m + 3*v - 3 <;              true
            DIV;   m,n;  m - n*v >=;                 false
            DIV;   m,n;  n < | m - n*v >=;           false
            DIV;   m,n;  n < | m - n*v - n <;        false
            DIV;   m,n;  n >= | m - n*v - n <;       false
            DIV;   m,n;  n <= | m - n*v + n <;       false
            DIV;   m,n;  n <= | m - n*v >;           false
            DIV;   m,n;  n <=;                       false
            DIV;   m,0;  m >=;                       false
            DIV;   m,0;  m <;                        false
            MOD;   m,n;  n = | v - m + n*d =;        true
            MOD;   m,3;  v - m + 3*d =;              true
            MOD;   m,n;  v - m + n*d =;              false
            MOD;   m,n;  n =;                        false
            MOD;   m,n;  n = | v - m - n*d =;        false
            MOD;   m,0;  v - m =;                    false
            MOD;   m,n;  n <= | m - n*v >=;          false
            """)
    void definingClauses(Operator operator, String args, String clause, boolean right) {
        if (operator == Operator.MOD) {
            proof.call("d", variable(Operator.DIV, args));
        }
        proof.defining(variable(operator, args), proof.atoms(clause));
        verifiedUnless("definition", right ? null : "no defining clause", proof.lemmas());
    }

    @Test
    void anIntConstantHasNoDefiningClause() {
        proof.defining(proof.real("n"), proof.atoms("n >="));
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"MOD; 1/2,1", "MOD; n,1/2", "DIV; x,2", "DIV; n,x", "DIV; 1/2*n,2"})
    void divAndModTakeIntegralArguments(Operator operator, String args) {
        variable(operator, args);
        rejected("reference", "not integral", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            FLOOR; x;   FLOOR; y;   x - y != | v - w =;
            DIV;   m,0; DIV;   n,0; m - n != | v - w =;
            MOD;   1,m; MOD;   1,n; m - n != | v - w =;
            FLOOR; x;   FLOOR; y;   v - w =;    does not say
            MOD;   1,m; MOD;   1,n; v - w =;    does not say
            DIV;   m,0; MOD;   m,0; v - w =;    one function
            DIV;   m,0; ;      m,0; v - w =;    one function
            """)
    void congruence(
            Operator first,
            String args,
            @Nullable Operator second,
            String others,
            String clause,
            @Nullable String fault) {
        int w = proof.call("w", second == null ? proof.quotient("m", "0") : variable(second, others));
        int v = variable(first, args);
        int[] literals = proof.atoms(clause);
        proof.step(id -> new Step.Congruence(id, literals, v, w));
        verifiedUnless("congruence", fault, proof.lemmas());
    }

    /** The premise says that 2N is not 1. */
    @ParameterizedTest
    @CsvSource({"3, true", "m*M - 1, true", "v, true", "1/2, false", "1/2*n, false", "x, false", "Y, false"})
    void anInstanceForAnIntIsIntegral(String image, boolean right) {
        variable(Operator.FLOOR, "x");
        int premise = proof.input(proof.atom("2*N - 1 !="));
        String doubled = image.equals("m*M - 1") ? "2*m*M - 3" : "2*" + image + " - 1";
        proof.instance(premise, proof.atoms((right ? doubled : "0") + " !="), "N", image);
        verifiedUnless("instance", right ? null : "does not have its variable's sort", proof.lemmas());
    }

    @Test
    void anInstanceReachesIntoTheArguments() {
        proof.call("w", variable(Operator.MOD, "N,3"));
        int premise = proof.input(proof.atom("w >"));
        variable(Operator.MOD, "n + 1,3");
        proof.instance(premise, proof.atoms("v >"), "N", "n + 1");
        proof.instance(premise, proof.atoms("w >"), "N", "n + 1");
        assertEquals(
                3, rejected("instance", "lacks the instance", proof.lemmas()).step());
    }

    @Test
    void aVariableIsFreeInItsFloor() {
        variable(Operator.FLOOR, "Y");
        int body = proof.atom("Y >");
        int exists = proof.exists("Y", body);
        int[] clause = {-body, proof.atom("v >="), proof.atom("v <")};
        proof.generalize(exists, proof.resolve(clause), -exists, clause[1], clause[2]);
        rejected("generalize", "free beside the body", proof.lemmas());
    }

    /** No real number differs from 1/2 for all its values, but every whole number does. */
    @ParameterizedTest
    @CsvSource({"Y, Real,", "N, Int, not Real"})
    void onlyARealIsChosen(String name, String sort, @Nullable String fault) {
        int body = proof.atom("2*" + name + " - 1 =");
        int exists = proof.exists(name, body);
        int differs = proof.resolve(of(-body), proof.input(-exists), proof.defining(exists, exists, -body));
        Covering cell =
                proof.covering(name, List.of(), proof.section("2*" + name + " - 1@1", new Covering.ByClause(differs)));
        proof.unsat(proof.cover(of(), new Covering.ByChoose(cell)));
        verifiedUnless(
                "choose", fault, proof.check("(assert (forall ((k " + sort + ")) (distinct (* 2 k) 1)))(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource({"Y, Real, true", "N, Int, true", "Y, Int, false", "N, Real, false"})
    void theSortsOfItsVariablesBelongToAnExists(String name, String sort, boolean right) {
        int exists = proof.exists(name, proof.atom("2*" + name + " - 1 ="));
        proof.unsat(proof.resolve(of(), proof.input(exists), proof.input()));
        Result result = proof.check("(assert false)(assert (exists ((k " + sort + ")) (= (* 2 k) 1)))(check-sat)");
        verifiedUnless("input", right ? null : "not an active assertion", result);
    }

    @ParameterizedTest
    @CsvSource({"Int,", "Real, not an active assertion"})
    void theSortBelongsToAConstant(String sort, @Nullable String fault) {
        int[] bounds = proof.atoms("n > | n - 1 <");
        branch("n", "n <= | n - 1 >=");
        proof.unsat(proof.resolve(of(), proof.input(bounds[0]), proof.input(bounds[1]), 1));
        verifiedUnless(
                "input",
                fault,
                proof.check("(push)(declare-const n Int)(assert (> n 0))(pop)" + "(declare-const n " + sort
                        + ")(assert (> n 0))(assert (< n 1))(check-sat)"));
    }

    @Test
    void noSecondSpellingOfARealOrABool() {
        rejected(
                "reference", "Real or Bool", new Proof().declare(Sort.REAL, "x").lemmas());
        rejected(
                "reference", "Real or Bool", new Proof().declare(Sort.BOOL, "x").lemmas());
        rejected("reference", "sort Bool", new Proof().declare(Sort.BOOL, "X").lemmas());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (> n 0);                 ;      ;     n=1;
            (> n 0);                 ;      ;     n=1/2;             outside its sort
            (< (to_int x) 9);        FLOOR; x;    x=-1/2 v=-1;
            (< (to_int x) 9);        FLOOR; x;    x=2 v=2;
            (< (to_int x) 9);        FLOOR; x;    x=-1/2 v=0;        wrong value
            (< (to_int x) 9);        FLOOR; x;    x=2 v=1;           wrong value
            (< (to_int x) 9);        FLOOR; x;    x=1/2 v=1/2;       outside its sort
            (< (to_int x) 9);        FLOOR; x;    x=2;               floor has no value
            (< (div m n) 9);         DIV;   m,n;  m=-7 n=2 v=-4;
            (< (div m n) 9);         DIV;   m,n;  m=-7 n=-2 v=4;
            (< (div m n) 9);         DIV;   m,n;  m=7 n=-2 v=-3;
            (< (div m n) 9);         DIV;   m,n;  m=7 n=0 v=-5;
            (< (div m n) 9);         DIV;   m,n;  m=-7 n=2 v=-3;     wrong value
            (< (div m n) 9);         DIV;   m,n;  m=7 n=-2 v=-4;     wrong value
            (< (div m n) 9);         DIV;   m,n;  m=6 n=2 v=2;       wrong value
            (< (div m n) 9);         DIV;   m,n;  m=7 n=2 v=7/2;     outside its sort
            (< (div m n) 9);         DIV;   m,n;  m=7 n=0 v=1/2;     outside its sort
            (< (mod m n) 9);         MOD;   m,n;  m=-7 n=-3 v=2;
            (< (mod m n) 9);         MOD;   m,n;  m=6 n=3 v=0;
            (< (mod m n) 9);         MOD;   m,n;  m=7 n=0 v=-5;
            (< (mod m n) 9);         MOD;   m,n;  m=7 n=2 v=5;       wrong value
            (< (mod m n) 9);         MOD;   m,n;  m=7 n=2 v=-1;      wrong value
            (< (mod m n) 9);         MOD;   m,n;  m=7 n=2 v=0;       wrong value
            (< (mod m n) 9);         MOD;   m,n;  m=6 n=3 v=3;       wrong value
            (< (mod m n) 9);         MOD;   m,n;  m=7 n=2 v=1/2;     wrong value
            """)
    void models(String assertion, @Nullable Operator operator, String args, String values, @Nullable String fault) {
        if (operator != null) {
            variable(operator, args);
        }
        verifiedUnless("model", fault, model(assertion, values));
    }

    @ParameterizedTest
    @CsvSource({"DIV, DIV, 2, ", "DIV, MOD, 1, ", "DIV, DIV, 1, one div by zero", "MOD, MOD, 1, one mod by zero"})
    void atZeroEachIsAFunctionOfTheNumerator(Operator first, Operator second, int n, @Nullable String fault) {
        proof.call("w", variable(second, "n,0"));
        variable(first, "m,0");
        String assertion = "(distinct (" + first.key() + " m 0) (" + second.key() + " n 0))";
        verifiedUnless("model", fault, model(assertion, "m=1 n=" + n + " v=3 w=4"));
    }

    /** The value is the greatest root of n² - c. */
    @ParameterizedTest
    @CsvSource({
        "9,",
        "10000000000000000000000000000000000000000,",
        "2, outside its sort",
        "9/4, outside its sort",
        "10000000000000000000000000000000000000001, outside its sort"
    })
    void aRootMayBeWhole(String c, @Nullable String fault) {
        proof.sat(of(), new Model.Indexed(proof.real("n"), proof.poly("n^2 - " + c), 2));
        verifiedUnless("model", fault, proof.check(DECLARE + "(assert (> n 0))(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource({"2,", "1/2, outside its sort"})
    void aWitnessIsWhole(String value, @Nullable String fault) {
        proof.sat(List.of(new Model.Witness(proof.exists("N", proof.atom("N >")))), proof.value("N", value));
        verifiedUnless("model", fault, proof.check("(assert (exists ((k Int)) (> k 0)))(check-sat)"));
    }

    /** An input step is accepted only for the very formula that the script's term becomes. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (> (to_int x) 0);          FLOOR; x;      v >
            (> (to_int (/ n 2)) 0);    FLOOR; 1/2*n;  v >
            (> (to_int (* m n)) 0);    ;      ;       m*n >
            (> n (to_int (- 2.5)));    ;      ;       n + 3 >
            (is_int x);                FLOOR; x;      x - v =
            (is_int n);                ;      ;       0 =
            (> (div m n) 0);           DIV;   m,n;    v >
            (> (div 7 2 n) 0);         DIV;   3,n;    v >
            (> (mod m 2.5) 0);         MOD;   m,2;    v >
            (> (mod 7 0) 0);           MOD;   7,0;    v >
            (> n (div (- 7) (- 2)));   ;      ;       n - 4 >
            (> n (mod (- 7) (- 2)));   ;      ;       n - 1 >
            ((_ divisible 3) n);       MOD;   n,3;    v =
            (> (to_real n) x);         ;      ;       n - x >
            (> (half x) 0);            FLOOR; x;      v >
            """)
    void termsBecomeTheDocumentedFormulas(String term, @Nullable Operator operator, String args, String atom) {
        if (operator != null) {
            variable(operator, args);
        }
        verified(asserted(term, proof.atom(atom)));
    }

    @Test
    void remHasTheSignOfItsDivisor() {
        variable(Operator.MOD, "m,n");
        proof.call("r", proof.choice(proof.atom("n >="), "v", "-v"));
        verified(asserted("(> (rem m n) 0)", proof.atom("r >")));
    }

    private Result asserted(String term, int literal) {
        proof.unsat(proof.resolve(of(), proof.input(literal), proof.input()));
        return proof.check(
                DECLARE + "(define-fun half ((k Int)) Real (/ k 2))(assert false)(assert " + term + ")(check-sat)");
    }

    /** The entry is of version 2, whose writers skip these queries. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= n n)",
                "(= (to_int x) (to_int x))",
                "(= (div 1 0) (div 1 0))",
                "(= (div 8 2 2) 2)",
                "(= (div 2.5 1) 2)",
                "(= (div 2 1.5) 2)",
                "(= (rem 3 2) 1)",
                "((_ divisible 2) 4)",
                "(= (same 1.5) 1)",
                "(or true (exists ((k Int)) true))"
            })
    void anOlderEntryAnswersNoQueryThatNeedsVersion3(String assumption) {
        Proof older = new Proof();
        older.sqrt("4");
        String json = older.sat(of()).json();
        String script = DECLARE + "(define-fun same ((k Int)) Int k)(check-sat-assuming (%s))";
        verified(Checker.check(script.formatted("(= (div (same 8) (to_int 2.5)) (mod 9 5))"), json));
        Result result = Checker.check(script.formatted(assumption), json);
        assertTrue(
                result.verdicts().get(0).blocker().contains("version 2 of the format cannot answer"), result.message());
    }
}
