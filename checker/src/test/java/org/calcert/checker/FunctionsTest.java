package org.calcert.checker;

import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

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

/** Each side condition on declared functions and sorts, with a certificate that meets it and one that is wrong only there. */
class FunctionsTest {
    private static final String DECLARE = """
            (declare-sort list 1)(declare-sort pair 2)
            (declare-sort U 0)(declare-sort V)(declare-datatype C ((red) (green) (blue)))
            (declare-const a U)(declare-const b U)(declare-const t V)(declare-const c C)(declare-const n Int)
            (declare-const x Real)(declare-const y Real)(declare-const p Bool)(declare-const q Bool)
            (declare-fun f (Real) Real)(declare-fun g (Real Real) Real)(declare-fun h (U) U)
            (declare-fun k (Int) Int)(declare-fun test (Bool) Bool)(declare-fun paint (Real) C)
            """;

    private final Proof proof = new Proof();
    private final Sort u = proof.sort("U");
    private final Sort colour = proof.sort("C", "red", "green", "blue");
    private final int f = proof.function("f", Sort.REAL, Sort.REAL);
    private final int g = proof.function("g", Sort.REAL, Sort.REAL, Sort.REAL);
    private final int h = proof.function("h", u, u);

    FunctionsTest() {
        proof.declare(u, "a b A B")
                .declare(proof.sort("V"), "t")
                .declare(colour, "c C")
                .declare(Sort.INT, "n");
    }

    private Result congruence(int v, int w, String clause) {
        proof.call("v", v);
        proof.call("w", w);
        int[] literals = proof.atoms(clause);
        proof.step(id -> new Step.Congruence(id, literals, v, w));
        return proof.lemmas();
    }

    private Result check(String assertion) {
        return proof.check(DECLARE + "(assert " + assertion + ")(check-sat)");
    }

    private Result asserted(String term, int literal) {
        proof.unsat(proof.resolve(of(), proof.input(literal), proof.input()));
        return check("false)(assert " + term);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x - z != | y - 1 != | v - w =;
            z - x != | 2*y - 2 != | w - v = | x >;
            x - z != | v - w =;                 does not say
            y - 1 != | v - w =;                 does not say
            x - z != | y - 1 !=;                does not say
            x - z != | y - 1 = | v - w =;       does not say
            x - 1 != | y - z != | v - w =;      does not say
            """)
    void equalArgumentsGiveEqualResults(String clause, @Nullable String fault) {
        verifiedUnless("congruence", fault, congruence(proof.apply(g, "x", "y"), proof.apply(g, "z", "1"), clause));
    }

    @ParameterizedTest
    @CsvSource({
        "f, Real, Real, true",
        "e, Real, Real, false",
        "f, Int, Real, false",
        "f, Real, Int, false",
        "f, Bool, Real, false",
        "f, Real, Bool, false"
    })
    void aFunctionIsItsNameAndItsSignature(String name, String arg, String result, boolean same) {
        int other = proof.function(name, new Sort.BuiltIn(result), new Sort.BuiltIn(arg));
        Result checked = congruence(proof.apply(f, "n"), proof.apply(other, "1"), "n - 1 != | v - w =");
        verifiedUnless("congruence", same ? null : "one function", checked);
    }

    @Test
    void aDeclaredFunctionIsNoBuiltInOne() {
        int declared = proof.apply(proof.function("floor", Sort.INT, Sort.REAL), "x");
        rejected("congruence", "one function", congruence(declared, proof.variable(Operator.FLOOR, "x"), "v - w ="));
    }

    @Test
    void anApplicationHasNoDefiningClause() {
        proof.defining(proof.call("v", proof.apply(f, "x")), proof.atoms("v - x ="));
        rejected("definition", "no defining clause", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource({
        "few, wrong number",
        "many, wrong number",
        "none, no arguments",
        "variable, earlier function",
        "sort, earlier sort"
    })
    void illFormedDefinitions(String what, String fault) {
        switch (what) {
            case "few" -> proof.apply(g, "x");
            case "many" -> proof.apply(f, "x", "y");
            case "none" -> proof.function("e", Sort.REAL);
            case "variable" -> proof.apply(proof.real("x"), "x");
            default -> proof.declare(new Sort.Declared(f), "e");
        }
        rejected("reference", fault, proof.lemmas());
    }

    /** The premise says that the bound variable is 0. A is of the sort U, and C a colour. */
    @ParameterizedTest
    @CsvSource({
        "A, b, true",
        "A, B, true",
        "A, ha, true",
        "A, ab, true",
        "A, a + 1, false",
        "A, 2*a, false",
        "A, a*b, false",
        "A, 0, false",
        "A, x, false",
        "A, t, false",
        "A, fa, false",
        "A, ax, false",
        "A, xa, false",
        "A, at, false",
        "A, twice, false",
        "C, c, true",
        "C, 0, true",
        "C, 2, true",
        "C, low, true",
        "C, nested, true",
        "C, 3, false",
        "C, -1, false",
        "C, 1/2, false",
        "C, n, false",
        "C, high, false",
        "C, low + 2, false",
        "C, rest, false"
    })
    void anInstanceStaysInItsSort(String variable, String image, boolean right) {
        int p = proof.bool("p");
        proof.call("ha", proof.apply(h, "a + 1"));
        proof.call("fa", proof.apply(f, "a"));
        proof.call("ab", proof.choice(p, "a", "b"));
        proof.call("ax", proof.choice(p, "a", "x"));
        proof.call("xa", proof.choice(p, "x", "a"));
        proof.call("at", proof.choice(p, "a", "t"));
        proof.call("twice", proof.choice(p, "a", "2*a"));
        proof.call("low", proof.choice(p, "0", "2"));
        proof.call("high", proof.choice(p, "0", "3"));
        proof.call("nested", proof.choice(-p, "low", "c"));
        proof.call("rest", proof.variable(Operator.DIV, "1", "0"));
        proof.instance(proof.input(proof.atom(variable + " =")), proof.atoms(image + " ="), variable, image);
        verifiedUnless("instance", right ? null : "does not have its variable's sort", proof.lemmas());
    }

    /** If U has one element, all its elements are equal. */
    @ParameterizedTest
    @ValueSource(strings = {"A", "C"})
    void noElementIsChosen(String name) {
        int premise = proof.input(proof.atom(name + " - 7 !="));
        Covering cell = proof.covering(name, List.of(), proof.section(name + " - 7@1", new Covering.ByClause(premise)));
        proof.cover(of(), new Covering.ByChoose(cell));
        rejected("choose", "not Real", proof.lemmas());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            c;  c = | c - 1 = | c - 2 =;  true
            C;  C = | C - 1 = | C - 2 =;  true
            v;  v = | v - 1 = | v - 2 =;  true
            c;  c = | c - 1 =;            false
            c;  c - 1 = | c - 2 =;        false
            v;  v = | v - 2 =;            false
            n;  n = | n - 1 = | n - 2 =;  false
            a;  a =;                      false
            """)
    void anEnumerationHasOnlyItsConstructors(String name, String clause, boolean right) {
        proof.call("v", proof.apply(proof.function("paint", colour, Sort.REAL), "x"));
        proof.defining(proof.real(name), proof.atoms(clause));
        verifiedUnless("definition", right ? null : "no defining clause", proof.lemmas());
    }

    /** With fewer constructors than the script's sort, the certificate could refute that c is blue. */
    @ParameterizedTest
    @CsvSource({"C, red green blue, true", "C, red green, false", "C, green red blue, false", "D, red green blue, false"
    })
    void aSortIsItsNameAndItsConstructors(String name, String constructors, boolean same) {
        proof.declare(proof.sort(name, constructors.split(" ", -1)), "c");
        verifiedUnless("input", same ? null : "not an active assertion", asserted("(= c blue)", proof.atom("c - 2 =")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (distinct (f x) (f y));      x=1 y=2 fx=3 fy=4;
            (= (f x) (f y));             x=1 y=1 fx=3 fy=3;
            (distinct (f x) (f y));      x=1 y=1 fx=3 fy=4;       'f' has two values
            (distinct (f x) (f y));      x=1 y=2 fx=3;            apply has no value
            (distinct (f x) (g x y));    x=1 y=1 fx=3 gxy=4;
            (distinct (g x y) (g x x));  x=1 y=2 gxy=3 gxx=4;
            (distinct (g x y) (g x x));  x=1 y=1 gxy=3 gxx=4;     'g' has two values
            (distinct a (h a));          a=1/2 ha=-7;
            (> (k n) 0);                 n=0 kn=1;
            (> (k n) 0);                 n=0 kn=1/2;              outside its sort
            (= c c red);                 c=0;
            (distinct c red);            c=2;
            (distinct c red);            c=3;                     outside its sort
            (distinct c red);            c=-1;                    outside its sort
            (distinct c red);            c=1/2;                   outside its sort
            (distinct (paint x) red);    x=0 px=3;                outside its sort
            """)
    void models(String assertion, String values, @Nullable String fault) {
        proof.call("fx", proof.apply(f, "x"));
        proof.call("fy", proof.apply(f, "y"));
        proof.call("gxy", proof.apply(g, "x", "y"));
        proof.call("gxx", proof.apply(g, "x", "x"));
        proof.call("ha", proof.apply(h, "a"));
        proof.call("kn", proof.apply(proof.function("k", Sort.INT, Sort.INT), "n"));
        proof.call("px", proof.apply(proof.function("paint", colour, Sort.REAL), "x"));
        proof.sat(of(), proof.values(values));
        verifiedUnless("model", fault, check(assertion));
    }

    @ParameterizedTest
    @CsvSource({"(ite p 1 2), choice", "(root-obj (- x 1) 1), algebraic"})
    void aMissingValueIsNamedByItsKind(String term, String kind) {
        proof.sat(of());
        rejected("model", "a variable of kind " + kind + " has no value", check("(> " + term + " 0)"));
    }

    /** x is √2, and y the greatest root of another polynomial. */
    @ParameterizedTest
    @CsvSource({"y^4 - 5,", "y^4 - 4, two values", "y^2 - x^2, two values"})
    void argumentsAreComparedAsNumbers(String polynomial, @Nullable String fault) {
        proof.call("v", proof.apply(f, "x"));
        proof.call("w", proof.apply(f, "y"));
        proof.sat(
                of(),
                new Model.Indexed(proof.real("x"), proof.poly("x^2 - 2"), 2),
                new Model.Indexed(proof.real("y"), proof.poly(polynomial), 2),
                proof.value("v", "0"),
                proof.value("w", "1"));
        verifiedUnless("model", fault, check("(distinct (f x) (f y))"));
    }

    @ParameterizedTest
    @CsvSource({"3,", "1, two values"})
    void aChangeCannotMakeArgumentsEqual(String x, @Nullable String fault) {
        proof.call("v", proof.apply(f, "x"));
        proof.call("w", proof.apply(f, "y"));
        proof.sat(of(), proof.values("x=0 y=1 v=5 w=6")).changes(proof.value("x", x));
        verifiedUnless("model", fault, check("(= (f x) 5))(assert (= (f y) 6))(check-sat)(assert true"));
    }

    @ParameterizedTest
    @CsvSource({"1,", "0, two values"})
    void aWitnessObeysTheFunctionToo(String witness, @Nullable String fault) {
        proof.call("v", proof.apply(f, "0"));
        proof.call("w", proof.apply(f, "Y"));
        proof.sat(
                List.of(new Model.Witness(proof.exists("Y", proof.atom("w - v >")))),
                proof.values("v=0 w=1 Y=" + witness));
        verifiedUnless("model", fault, check("(exists ((z Real)) (> (f z) (f 0)))"));
    }

    @Test
    void aBoolIsOneOrZeroAsAnArgumentAndPositiveAsAResult() {
        proof.call("v", proof.choice(proof.bool("p"), "1", "0"));
        proof.call("w", proof.apply(proof.function("test", Sort.BOOL, Sort.BOOL), "v"));
        verified(asserted("(test p)", proof.atom("w >")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (= a b);                  a - b =
            (= a (ite p a b));        a - ab =
            (distinct c green);       c - 1 !=
            ((_ is blue) c);          c - 2 =
            (is-green c);             c - 1 =
            (let ((red green)) (is-red c)); c =
            (= red green);            1 =
            (> (k x) 0);              kx >
            (> (f n) 0);              fn >
            """)
    void termsBecomeTheDocumentedFormulas(String term, String atom) {
        proof.call("ab", proof.choice(proof.bool("p"), "a", "b"));
        proof.call("floor", proof.variable(Operator.FLOOR, "x"));
        proof.call("kx", proof.apply(proof.function("k", Sort.INT, Sort.INT), "floor"));
        proof.call("fn", proof.apply(f, "n"));
        verified(asserted(term, proof.atom(atom)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(declare-datatypes ((D 0) (E 0)) (((one) (two)) ((three))))",
                "(declare-datatypes () ((D one two) (E three)))"
            })
    void severalEnumerationsAtOnce(String declaration) {
        proof.declare(proof.sort("D", "one", "two"), "d").sat(of(), proof.value("d", "1"));
        verified(proof.check(declaration + "(declare-const d D)(assert (= d two))(assert (= three three))(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (list Int);              (|list| |Int|)
            (|list| (list C));       (|list| (|list| |C|))
            (pair (same Us) Bool);   (|pair| (|list| |U|) |Bool|)
            (pair Real |(list U)|);  (|pair| |Real| |(list U)|)
            """)
    void aSortWithArgumentsIsNamedByItsSpelling(String written, String name) {
        proof.declare(proof.sort(name), "d e").sat(of(), proof.values("d=0 e=1"));
        verified(proof.check(DECLARE + "(define-sort Us () (list U))(define-sort same (T) T)(declare-sort |(list U)|)"
                + "(declare-const d %1$s)(declare-const e %1$s)(assert (distinct d e))(check-sat)".formatted(written)));
    }

    @ParameterizedTest
    @CsvSource({"986, VERIFIED", "987, INCOMPLETE"})
    void aSpellingHasAtMost1000Characters(int length, Status status) {
        String script =
                "(declare-sort list___ 1)(declare-sort %1$s)(assert (exists ((e (list___ %1$s))) true))(check-sat)";
        proof.declare(proof.sort("(|list___| |" + "s".repeat(length) + "|)"), "E");
        proof.sat(List.of(new Model.Witness(proof.exists("E", proof.truth()))));
        assertEquals(status, proof.check(script.formatted("s".repeat(length))).status());
    }

    /** That an element is a number inside the certificate never shows in a script. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (= a t));                       another sort
            (assert (forall ((e (list U)) (i (list V))) (= e i))); another sort
            (assert (forall ((e list)) p));         outside the logic
            (assert (forall ((e (pair U))) p));     outside the logic
            (assert (forall ((e (list String))) p)); outside the logic
            (assert (forall ((e (list 8))) p));     outside the logic
            (declare-sort W 4294967296)(assert (forall ((e W)) p)); outside the logic
            (define-sort L (T) (list T))(assert (forall ((e (L U))) p)); outside the logic
            (declare-sort list 2)(assert (forall ((e (list U))) p)); may have the meaning
            (declare-datatypes ((D 1)) ((e)))(assert (= e e)); outside the logic
            (assert (= c 0));                       another sort
            (assert (= 0 c));                       expected a Real
            (assert (< a b));                       expected a Real
            (assert (= (+ red 1) 1));               expected a Real
            (assert (= a (ite p a t)));             another sort
            (assert (> (f a) 0));                   expected a Real
            (assert (= a (h x)));                   another sort
            (assert (> (f x y) 0));                 wrong number of arguments
            (assert (> f 0));                       not a declared constant
            (assert (test 1));                      expected a Bool
            (assert ((_ is red) a));                another sort
            (assert ((_ is red) c c));              one argument
            (assert ((_ is c) c));                  outside the logic
            (declare-fun is-red (C) Bool)(assert (is-red c)); tests a constructor for Z3
            (declare-datatype D (e e))(assert (= e e)); not a declared constant
            (declare-datatype D (e a))(assert (= e e)); not a declared constant
            (declare-datatype D ())(declare-const e D)(assert (= e e)); outside the logic
            (declare-datatypes ((D 0) (E 0)) ((e)))(assert (= e e)); outside the logic
            (declare-datatypes ((D 0)) ((e) (E i)))(assert (= e e)); outside the logic
            (declare-datatype D (par (T) (e)))(assert (= e e)); outside the logic
            (declare-fun f (Int) Real)(assert (> (f 1) 0)); may have the meaning
            (declare-datatype U (e))(assert (forall ((e U)) p)); may have the meaning
            """)
    void whatIsIllSortedOrUnknownIsNotRead(String commands, String why) {
        ends(Status.INCOMPLETE, why, proof.sat(of()).check(DECLARE + commands + "(check-sat)"));
    }

    @Test
    void declaringAFunctionAgainAsItIsChangesNothing() {
        proof.call("v", proof.apply(f, "1"));
        proof.sat(of(), proof.value("v", "1"));
        verified(proof.check(DECLARE + "(declare-fun f (Real) Real)(assert (> (f 1) 0))(check-sat)"));
    }
}
