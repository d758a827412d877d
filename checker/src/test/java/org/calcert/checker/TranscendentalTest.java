package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.certificate.LawName;
import org.calcert.certificate.Sort;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words, defining clauses and laws of the transcendental functions. */
class TranscendentalTest {
    private static final String WAVES = "p=pi() s=sin(v) c=cos(v)";

    /** The clause is accepted, but not without one of its literals, nor with one of them negated. */
    private static void isExactly(String rule, String clause, Function<UnaryOperator<int[]>, Result> check) {
        verified(check.apply(literals -> literals));
        for (int i = 0; i < clause.split("\\|", -1).length; i++) {
            int changed = i;
            for (boolean drop : new boolean[] {true, false}) {
                rejected(
                        rule,
                        "the clause contains no",
                        check.apply(literals -> IntStream.range(0, literals.length)
                                .filter(k -> k != changed || !drop)
                                .map(k -> k == changed ? -literals[k] : literals[k])
                                .toArray()));
            }
        }
    }

    private static Result definition(String variables, String clause, UnaryOperator<int[]> change) {
        Proof proof = new Proof().let(variables.replace("WAVES", WAVES));
        proof.defining(proof.real("v"), change.apply(proof.atoms(clause)));
        return proof.lemmas();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v=pi(); v - 3 >
            v=pi(); v - 4 <
            v=pi() WAVES; s =
            v=pi() WAVES; c + 1 =
            v=exp(x); v >
            v=exp(x); x != | v - 1 =
            v=sin(x); v - 1 <=
            v=sin(x); v + 1 >=
            v=sin(x) w=cos(x); v^2 + w^2 - 1 =
            v=sin(x); x != | v =
            v=cos(x); v - 1 <=
            v=cos(x); v + 1 >=
            v=cos(x) w=sin(x); v^2 + w^2 - 1 =
            v=cos(x); x != | v - 1 =
            v=log(x) e=exp(v); x <= | e - x =
            v=arctan(x) WAVES; 2*v + p >
            v=arctan(x) WAVES; 2*v - p <
            v=arctan(x) WAVES; s - x*c =
            v=arctan(x) WAVES; c >
            v=arcsin(x) WAVES; x + 1 < | x - 1 > | 2*v + p >=
            v=arcsin(x) WAVES; x + 1 < | x - 1 > | 2*v - p <=
            v=arcsin(x) WAVES; x + 1 < | x - 1 > | s - x =
            v=arcsin(x) WAVES; x + 1 < | x - 1 > | c >=
            v=arccos(x) WAVES; x + 1 < | x - 1 > | v >=
            v=arccos(x) WAVES; x + 1 < | x - 1 > | v - p <=
            v=arccos(x) WAVES; x + 1 < | x - 1 > | c - x =
            v=arccos(x) WAVES; x + 1 < | x - 1 > | s >=
            v=arctan2(y,x) WAVES; x = | v + p >
            v=arctan2(y,x) WAVES; y = | v - p <=
            v=arctan2(y,x) WAVES; x = | x*s - y*c =
            v=arctan2(y,x) WAVES; y = | x*c + y*s >
            v=pow(x,y) l=log(x) e=exp(y*l); x <= | v - e =
            v=pow(x,y); x != | y <= | v =
            """)
    void definingClauses(String variables, String clause) {
        isExactly("definition", clause, change -> definition(variables, clause, change));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v=arcsin(2) WAVES; s - 2 =
            v=log(0) e=exp(v); e =
            v=log(x) e=exp(v); x < | e - x =
            v=sin(x); v - 1 <
            v=sin(x) w=cos(y); v^2 + w^2 - 1 =
            v=arccos(x) WAVES; x + 1 < | x - 1 > | s >
            v=arctan2(y,x) WAVES; x = | v - p <
            v=pow(x,y); x != | y < | v =
            """)
    void falseOrOpenClausesDefineNothing(String variables, String clause) {
        rejected("definition", "no defining clause", definition(variables, clause, literals -> literals));
    }

    /** The law is its name and its variables, then after commas its polynomial and its degree. The variable n is an Int. */
    private static Result law(String variables, String law, String clause, UnaryOperator<int[]> change) {
        Proof proof = new Proof().declare(Sort.INT, "n").let(variables + " p=pi()");
        String[] fields = (law + ", , ").split(", ", -1);
        String[] words = fields[0].split(" ", -1);
        int[] of = Stream.of(words).skip(1).mapToInt(proof::real).toArray();
        int polynomial = fields[1].isEmpty() ? 0 : proof.poly(fields[1]);
        int degree = fields[2].isEmpty() ? 0 : Integer.parseInt(fields[2]);
        int[] literals = change.apply(proof.atoms(clause));
        proof.step(id -> new Step.Law(id, literals, LawName.valueOf(words[0]), of, polynomial, degree));
        return proof.lemmas();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v=exp(x) w=exp(y) u=exp(z); ADDITION v w u; x + y - z != | u - v*w =
            v=exp(x) u=exp(2*x); ADDITION v v u; u - v^2 =
            v=sin(x) w=sin(y) u=sin(z) a=cos(x) b=cos(y); ADDITION v w u; x + y - z != | u - v*b - a*w =
            v=cos(x) w=cos(y) u=cos(z) a=sin(x) b=sin(y); ADDITION v w u; x + y - z != | u - v*w + a*b =
            v=sin(x) w=sin(y); REFLECTION v w; x + y != | v + w =
            v=arctan(x) w=arctan(y); REFLECTION v w; x + y != | v + w =
            v=cos(x) w=cos(y); REFLECTION v w; x + y != | v - w =
            v=sin(x) w=sin(y); PERIOD v w, -3; x - y + 6*p != | v - w =
            v=cos(x) w=cos(y); PERIOD v w, n; x - y - 2*p*n != | v - w =
            v=exp(x) w=exp(y); MONOTONE v w; x - y >= | v - w <
            v=arctan(x) w=arctan(y); MONOTONE v w; x - y >= | v - w <
            v=log(x) w=log(y); MONOTONE v w; x <= | x - y >= | v - w <
            v=arcsin(x) w=arcsin(y); MONOTONE v w; x + 1 < | x - y >= | y - 1 > | v - w <
            v=arccos(x) w=arccos(y); MONOTONE v w; x + 1 < | x - y >= | y - 1 > | v - w >
            v=sin(x) w=sin(y); MONOTONE v w; 2*x + p < | x - y >= | 2*y - p > | v - w <
            v=cos(x) w=cos(y); MONOTONE v w; x < | x - y >= | y - p > | v - w >
            v=exp(x); TAYLOR v, , 1; v - 1 - x >=
            v=exp(x); TAYLOR v, , 3; x = | v - 1 - x - 1/2*x^2 - 1/6*x^3 >
            v=exp(x) e=exp(y); TAYLOR v, y, 1; x - y = | v - e - e*x + e*y >
            v=sin(x); TAYLOR v, , 4; 1/24*x^4 + v - x + 1/6*x^3 >=
            v=sin(x); TAYLOR v, , 2; x = | 1/2*x^2 - v + x >
            v=cos(x); TAYLOR v, , 6; 1/720*x^6 + v - 1 + 1/2*x^2 - 1/24*x^4 >=
            v=sin(x+y) s=sin(y) c=cos(y); TAYLOR v, y, 4; 1/24*x^4 - v + s + c*x - 1/2*s*x^2 - 1/6*c*x^3 >=
            v=cos(x+y) s=sin(y) c=cos(y); TAYLOR v, y, 4; x = | 1/24*x^4 + v - c + s*x + 1/2*c*x^2 - 1/6*s*x^3 >
            v=pow(x,y); POWER v, 2/3; 3*y - 2 != | v^3 - x^2 =
            v=pow(x,y); POWER v, 6/4; 2*y - 3 != | x < | v^2 - x^3 =
            v=pow(x,y); POWER v, 0; y != | v - 1 =
            v=pow(x,y); POWER v, -1/2; 2*y + 1 != | x < | x = | v^2*x - 1 =
            v=pow(x,y); POWER v, -200; y + 200 != | x = | v*x^200 - 1 =
            """)
    void laws(String variables, String law, String clause) {
        isExactly("law", clause, change -> law(variables, law, clause, change));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            v=exp(x); TAYLOR v, , 2; v - 1 - x - 1/2*x^2 >=; odd for exp
            v=exp(x); TAYLOR v, , 200; v >=; odd for exp
            v=sin(x); TAYLOR v, , 3; 1/6*x^3 + v - x >=; even for sin
            v=sin(x); TAYLOR v, , 0; 1 + v >=; from 1 to 200
            v=exp(x); TAYLOR v, , -1; v >=; from 1 to 200
            v=exp(x); TAYLOR v, , 201; v >=; from 1 to 200
            v=exp(x); TAYLOR v, 1, 1; v - x >=; contains none
            v=log(x); TAYLOR v, , 2; v >=; no law of log
            v=sin(x) w=sin(y); PERIOD v w, 1/2; x - y - p != | v - w =; not integral
            v=sin(x) w=sin(y); PERIOD v w, z; x - y - 2*p*z != | v - w =; not integral
            v=exp(x) w=exp(y); PERIOD v w, 1; x - y - 2*p != | v - w =; no law of exp
            v=exp(x) w=exp(y); REFLECTION v w; x + y != | v + w =; no law of exp
            v=log(x) w=log(y) u=log(z); ADDITION v w u; x + y - z != | u - v*w =; no law of log
            v=exp(x) w=exp(y) u=sin(z); ADDITION v w u; x + y - z != | u - v*w =; one transcendental function
            v=exp(x) w=arctan(y); MONOTONE v w; x - y >= | v - w <; one transcendental function
            v=sqrt(x) w=sqrt(y); MONOTONE v w; x - y >= | v - w <; one transcendental function
            v=exp(x); MONOTONE p p; v <; one transcendental function
            v=pow(x,z) w=pow(y,z); MONOTONE v w; x - y >= | v - w <; no law of pow
            v=exp(x); MONOTONE v; v <; another number
            v=pow(0,-1); POWER v, -1; v =; contains none
            v=pow(-1,1/2); POWER v, 1/2; v^2 + 1 =; contains none
            v=pow(x,y); POWER v, y; v - 1 =; not constant
            v=pow(x,y); POWER v, 1/201; v - 1 =; over 200
            v=arctan2(x,y); POWER v, 1; y - 1 != | v - x =; no law of arctan2
            """)
    void forgedLaws(String variables, String law, String clause, String fault) {
        rejected("law", fault, law(variables, law, clause, literals -> literals));
    }

    @ParameterizedTest
    @CsvSource({"sin,", "cos, one function"})
    void congruence(String second, String fault) {
        Proof proof = new Proof().let("v=sin(x) w=" + second + "(y)");
        int[] clause = proof.atoms("x - y != | v - w =");
        proof.step(id -> new Step.Congruence(id, clause, proof.real("v"), proof.real("w")));
        verifiedUnless("congruence", fault, proof.lemmas());
    }

    /** Refutes that a polynomial is both positive and not, which the script must say of it in some spelling. */
    private static Result reads(String commands, String term, String variables, String polynomial) {
        Proof proof = new Proof().let(variables == null ? "" : variables);
        int atom = proof.atom(polynomial + " - z >");
        proof.unsat(proof.resolve(of(), proof.input(atom), proof.input(-atom)));
        return Checker.check(
                DECLARE + commands + "(assert (> T z))(assert (<= T z))(check-sat)".replace("T", term), proof.third());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (+ pi real.pi); v=pi(); 2*v
            euler; v=exp(1); v
            (exp (log (sin (cos 0)))); a=cos(0) b=sin(a) c=log(b) v=exp(c); v
            (+ (asin x) (arcsin x)); v=arcsin(x); 2*v
            (+ (acos x) (arccos x)); v=arccos(x); 2*v
            (+ (atan x) (arctan x)); v=arctan(x); 2*v
            (+ (atan2 y x) (arctan2 y x)); v=arctan2(y,x); 2*v
            (tan x); s=sin(x) c=cos(x) v=quotient(s,c); v
            (cot x); s=sin(x) c=cos(x) v=quotient(c,s); v
            (sec x); c=cos(x) v=quotient(1,c); v
            (csc x); s=sin(x) v=quotient(1,s); v
            (arcsec x); i=quotient(1,x) v=arccos(i); v
            (arccsc 2); v=arcsin(1/2); v
            (arccot x); a=pi() v=arctan(x); 1/2*a - v
            (sinh x); a=exp(x) b=exp(-x); 1/2*a - 1/2*b
            (cosh x); a=exp(x) b=exp(-x); 1/2*a + 1/2*b
            (tanh x); a=exp(2*x) v=quotient(2,a+1); 1 - v
            (asinh x); a=sqrt(x^2+1) v=log(x+a); v
            (acosh x); a=sqrt(x^2-1) v=log(x+a); v
            (atanh x); a=quotient(1+x,1-x) v=log(a); 1/2*v
            (+ (^ x y) (pow x y)); v=pow(x,y); 2*v
            (^ x 1.5); v=pow(x,3/2); v
            (^ x (- 0.5)); v=pow(x,-1/2); v
            (^ x 0.5); v=sqrt(x); v
            (^ x 0); ; 1
            (let ((pi x)) pi); ; x
            """)
    void spellings(String term, String variables, String polynomial) {
        verified(reads("", term, variables, polynomial));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (declare-const pi Real); pi; ; pi; v=pi()
            (define-fun sin ((a Real)) Real a); (sin x); ; x; v=sin(x)
            (define-fun exp ((a Real)) Real a); (sinh x); a=exp(x) b=exp(-x); 1/2*a - 1/2*b; v=exp(x)
            (define-fun f ((a Real)) Real (* a pi))(declare-const pi Real); (f pi); a=pi(); a*pi; v=pi()
            (push)(declare-const euler Real)(pop); euler; a=exp(1); a; v=pi()
            """)
    void aScriptsOwnNamesWin(String commands, String term, String variables, String polynomial, String wrong) {
        verified(reads(commands, term, variables, polynomial));
        rejected("input", "not an active", reads(commands, term, wrong, "v"));
    }

    @ParameterizedTest
    @CsvSource({
        "(sin x y), wrong number",
        "(atan2 x), wrong number",
        "(sinh p), expected a Real",
        "(pi), outside the logic",
        "sin, not a declared constant"
    })
    void faultyTermsBlockSat(String term, String fault) {
        ends(Status.INCOMPLETE, fault, new Proof().sat(of()).check(DECLARE + "(assert (> " + term + " 0))(check-sat)"));
    }

    @Test
    void aValueForATranscendentalVariableSettlesNothing() {
        Proof proof = new Proof().let("v=exp(1)");
        proof.sat(of(), proof.values("v=5"));
        rejected("model", "lacks a claim", proof.check("(assert (> euler 4))(check-sat)"));
    }
}
