package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.calcert.checker.Proof.q;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.Model;
import org.calcert.certificate.Query;
import org.calcert.certificate.Rational;
import org.calcert.certificate.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models with the key {@code inexact}. */
class InexactModelTest {
    private final Proof proof = new Proof().declare(Sort.INT, "n");
    private final List<Model.Claim> claims = new ArrayList<>();
    private final List<Model.Value> exact = new ArrayList<>();

    private static List<String> split(String text, String separator) {
        return text == null ? List.of() : List.of(text.split(separator, -1));
    }

    /** Each coordinate is its variable, its ends, its equation and its row of the matrix. */
    private Proof sat(String box, String solved, String outside) {
        List<Inexact.Coordinate> coordinates = new ArrayList<>();
        List<List<Rational>> matrix = new ArrayList<>();
        IntStream.Builder equations = IntStream.builder();
        for (String each : split(box, ", ")) {
            List<String> words = split(each, " ");
            coordinates.add(new Inexact.Coordinate(proof.real(words.get(0)), q(words.get(1)), q(words.get(2))));
            equations.add(proof.poly(words.get(3)));
            matrix.add(words.stream().skip(4).map(Proof::q).toList());
        }
        List<Model.Exact> open = split(outside, " ").stream()
                .map(each -> (Model.Exact) proof.values(each)[0])
                .toList();
        Inexact inexact = new Inexact(53, coordinates, equations.build().toArray(), matrix, proof.solved(solved), open);
        return proof.answer(new Query.Sat(new Model(of(proof.bool("p")), exact, claims, false, of(), inexact)));
    }

    private Result check(String assertion) {
        return proof.check(
                DECLARE + "(declare-const n Int)(declare-fun f (Real) Real)(assert " + assertion + ")(check-sat)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (= (cos x) x); c=cos(x); ; x 73/100 74/100 c-x -3/5; ; ;
            (= (* 2 (cos x)) (* 2 x)); c=cos(x); ; x 73/100 74/100 c-x -1; ; ;
            (> (cos x) x); c=cos(x); ; x 73/100 74/100 c-x -1; ; ; is false
            (and (> x 0.7) (= y (sin x)) (< y 0.7)); c=cos(x) s=sin(x); ; x 73/100 74/100 c-x -1; y=s; ;
            (> x 0.735); c=cos(x); ; x 73/100 74/100 c-x -1; ; ; lacks a claim
            (> x 0.8); c=cos(x); ; x 73/100 74/100 c-x -1; ; ; is false
            true; c=cos(x); ; x 72/100 73/100 c-x -1; ; ; not shown to have a zero
            true; c=cos(x); ; x 74/100 75/100 c-x -1; ; ; not shown to have a zero
            true; c=cos(x); ; x 73/100 74/100 c-x 0; ; ; not shown to have a zero
            true; c=cos(x); x=1; x 73/100 74/100 c-x -1; ; ; two values
            true; ; ; x 1 0 2*x-1 1; ; ; lower end is not below
            true; ; ; x 0 0 x 1; ; ; lower end is not below
            true; ; ; x -1 1 x^2+1 1; ; ; not shown to have a zero
            true; ; ; n 0 1 2*n-1 1; ; ; only a Real constant
            true; e=exp(1); ; e 0 1 2*e-1 1; ; ; only a Real constant
            true; v=quotient(1,x); ; x -1 1 v 1; ; ; not smooth
            true; v=arctan2(y,-1); ; y -1 1 v 1; ; ; not smooth
            true; v=floor(x); ; x 0 1 2*x+2*v-3 1; ; ; not smooth
            (and (= (+ x y) 3) (= (- x y) 1)); ; ; x 1 3 x+y-3 1 1, y 0 2 x-y-1 1 -1; ; ;
            true; ; ; x -1 1 x+y 1 0, y -1 1 x+y-1/9 0 1; ; ; not shown to have a zero
            true; ; ; x -1 1 x 1 0, y -1 1 y^2+1 1 0; ; ; not shown to have a zero
            true; ; ; x -1 1 x+y 1 0, y 1 3 y-2 0 1; ; ; not shown to have a zero
            true; ; ; x -1 1 x+y 1 0, y -3 3 y-2 0 1; ; ; not shown to have a zero
            true; ; ; x -1 1 x 1 0, x -1 1 x 0 1; ; ; two values
            true; ; ; x -1 1 x-z 1; ; ; has no value
            true; v=quotient(1,z); z=2 v=1/4; x -1 1 x-v 1; ; ; quotient has the wrong value
            (< 2.7 (exp z) 2.8); ; z=1; ; ; ;
            (< 2.7 (exp z) 2.8); e=exp(z); z=1 e=27/10; ; ; ; has a value
            (= (to_int pi) 7); v=pi() w=floor(v); w=7; ; ; ; has a value
            (= (to_int pi) 7); ; ; ; ; ; lacks a claim
            (and (= x pi) (= y (* 2 x)) (> y 6)); v=pi(); ; ; x=v y=2*x; ;
            true; v=pi(); ; ; y=2*x x=v; ; before it is solved
            true; ; ; ; x=x+1; ; before it is solved
            true; v=floor(x); ; ; x=v+1; ; before it is solved
            true; v=floor(y); ; ; x=v y=x+1; ; before it is solved
            true; v=pi(); ; ; n=v; ; only a Real constant
            true; ; ; ; x=1 x=2; ; two values
            true; ; ; x 0 2 x-1 1; x=2; ; two values
            (= (log z) 5); v=log(z); z=0; ; ; v=5;
            (> (exp (asin z)) 7); v=arcsin(z); z=-2; ; ; v=2;
            (= (acos 2) 9 (atan2 0 0)); v=arccos(2) w=arctan2(0,0); ; ; ; v=9 w=9;
            (> (log z) 5); ; z=0; ; ; ; lacks a claim
            true; v=log(2); ; ; ; v=5; no open value
            true; v=arcsin(-1); ; ; ; v=5; no open value
            true; v=arctan2(0,1); ; ; ; v=5; no open value
            true; v=arctan2(1,0); ; ; ; v=5; no open value
            true; v=pow(0,-1); ; ; ; v=5; no open value
            true; v=log(-1) w=log(z); z=-1; ; ; v=1 w=2; two values
            (distinct (log z) (log (- 1))); v=log(-1) w=log(z); z=-2; ; ; v=1 w=2;
            true; v=log(x); ; ; x=-1; v=1; argument is inexact
            (< (abs (sin 4)) 0.8); ; ; ; ; ;
            (> (ite (and p (not q) (> z 0) (xor (> pi 3) false)) pi 0) 3); ; z=1; ; ; ;
            (> (ite (= (sin pi) 0) 1 2) 0); ; ; ; ; ;
            (> (ite (= (sin pi) 0) 0 2) 1); ; ; ; ; ; lacks a claim
            (< (ite (= (sin pi) 0) 0 2) 1); ; ; ; ; ; lacks a claim
            (> (ite (exists ((u Real)) (> u pi)) 0 2) 1); ; ; ; ; ; lacks a claim
            """)
    void models(
            String assertion,
            String variables,
            String values,
            String box,
            String solved,
            String outside,
            String fault) {
        proof.let(variables == null ? "" : variables);
        split(values, " ").forEach(each -> exact.add(proof.values(each)[0]));
        sat(box, solved, outside);
        verifiedUnless("model", fault, check(assertion));
    }

    @ParameterizedTest
    @CsvSource({"x - 2 <,", "x - 1/2 <, not smooth"})
    void anEquationMayNotJump(String condition, String fault) {
        proof.call("v", proof.choice(proof.atom(condition), "x - 3/4", "x + 9"));
        sat("x 0 1 v 1", null, null);
        verifiedUnless("model", fault, check("true"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.2431167344342, ", "2, 4.11325037878292, ", "2, 4.1132503787831, is false"})
    void anExactValueMayBeIrrational(int root, String below, String fault) {
        exact.add(new Model.Indexed(proof.real("z"), proof.poly("z^2 - 2"), root));
        sat(null, null, null);
        verifiedUnless("model", fault, check("(> (exp z) " + below.replace("292", "") + ")"));
    }

    @Test
    void aFunctionHasNoValueAtAnInexactArgument() {
        int f = proof.function("f", Sort.REAL, Sort.REAL);
        proof.let("e=exp(0)").call("a", proof.apply(f, "e"));
        proof.call("b", proof.apply(f, "1"));
        exact.addAll(List.of(proof.values("a=1 b=2")));
        sat(null, null, null);
        rejected("model", "has a value", check("(distinct (f (exp 0)) (f 1))"));
    }

    @ParameterizedTest
    @CsvSource({"0,", "1/1000000000000000000000000, not false"})
    void aClaimSettlesWhatNoRangeDoes(String z, String fault) {
        proof.let("e=exp(z)");
        int[] clause = proof.atoms("z != | e - 1 =");
        claims.add(new Model.Derived(clause[1], proof.defining(proof.real("e"), clause)));
        exact.add(proof.value("z", z));
        sat(null, null, null);
        verifiedUnless("claim", fault, check("(= (exp z) 1)"));
    }

    @Test
    void aWitnessMayBeACoordinate() {
        proof.let("c=cos(Y)");
        claims.add(new Model.Witness(proof.exists("Y", proof.atom("c - Y ="))));
        sat("Y 73/100 74/100 c-Y -1", null, null);
        verified(check("(exists ((u Real)) (= (cos u) u))"));
    }

    /** No f is the constant x, where x is f(y) + 1. */
    @Test
    void aFunctionAndASolvedConstantMayNotDefineEachOther() {
        int f = proof.function("f", Sort.REAL, Sort.REAL);
        proof.call("a", proof.apply(f, "y"));
        claims.add(new Model.Interpreted(f, of(proof.real("U")), proof.poly("x")));
        sat(null, "y=0 x=a+1", null);
        rejected(
                "interpretation", "inexact constant", check("(and (= x (+ (f y) 1)) (forall ((u Real)) (= (f u) x)))"));
    }

    @Test
    void aModelOfChangesKeepsNothingInexact() {
        sat(null, "x=1", null).changes();
        Result result = check("(= x 1))(check-sat)(assert true");
        assertEquals(2, rejected("model", "has no value", result).query());
    }
}
