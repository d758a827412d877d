package org.calcert.checker;

import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.calcert.checker.Proof.q;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.calcert.certificate.Relation;
import org.calcert.certificate.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticStepsTest {
    private final Proof proof = new Proof();

    /** Literals joined by commas, in which V and W are the variables with the given ids. */
    private int[] clause(String text, int v, int w) {
        return Stream.of(text.replace("V", "#" + v).replace("W", "#" + w).split(","))
                .mapToInt(atom -> proof.atom(atom.strip()))
                .toArray();
    }

    private void expect(String rule, String fault) {
        if (fault.equals("ok")) {
            verified(proof.lemmas());
        } else {
            rejected(rule, fault, proof.lemmas());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x <=, V - y =        ; ok
            x >, 2 - 2*V =, y >  ; ok
            x >, V - y =         ; no defining clause
            x <=, V - 1 =        ; no defining clause
            x <=, V - y !=       ; no defining clause
            V - y =              ; no defining clause
            x <=, z - y =        ; no defining clause
            """)
    void choice(String clause, String fault) {
        int v = proof.choice(proof.atom("x >"), "y", "1");
        proof.defining(v, clause(clause, v, 0));
        expect("definition", fault);
    }

    /** The last case takes the user's own variable for the quotient. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y =, V*y - x =   ; ok
            V*y - x =        ; no defining clause
            y !=, V*y - x =  ; no defining clause
            x =, V*x - y =   ; no defining clause
            y =, z*y - x =   ; no defining clause
            """)
    void quotient(String clause, String fault) {
        int v = proof.quotient("x", "y");
        proof.defining(v, clause(clause, v, 0));
        expect("definition", fault);
    }

    @Test
    void theUsersVariableHasNoDefinition() {
        proof.defining(proof.real("z"), clause("y =, z*y - x =", 0, 0));
        expect("definition", "no defining clause");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x - z !=, y - 2*z !=, V - W =   ; ok
            y - 2*z !=, V - W =             ; equal parts
            x - z !=, V - W =               ; equal parts
            x - z !=, y - 2*z !=            ; equal parts
            x - z =, y - 2*z !=, V - W =    ; equal parts
            x - z !=, y - 2*z !=, V - W !=  ; equal parts
            """)
    void congruence(String text, String fault) {
        int v = proof.quotient("x", "y");
        int w = proof.quotient("z", "2*z");
        int[] clause = clause(text, v, w);
        proof.step(id -> new Step.Congruence(id, clause, v, w));
        expect("congruence", fault);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void congruenceIsOnlyForQuotients(boolean swap) {
        int v = proof.quotient("x", "y");
        int w = proof.choice(proof.bool("p"), "x", "y");
        int[] clause = clause("V - W =", v, w);
        proof.step(id -> new Step.Congruence(id, clause, swap ? w : v, swap ? v : w));
        expect("congruence", "values of one function");
    }

    @Test
    void choicesWithTheSameBranchesAreNotCongruent() {
        int v = proof.choice(proof.bool("p"), "x", "y");
        int w = proof.choice(proof.bool("q"), "x", "y");
        int[] clause = clause("V - W =", v, w);
        proof.step(id -> new Step.Congruence(id, clause, v, w));
        expect("congruence", "values of one function");
    }

    /** From x*y - 1, with the equation's polynomial times -2y added. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 <=, y^2 - 1 >  ; ok
            NEGATIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 <, y^2 - 1 >=  ; ok
            ZERO    ; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 !=, y^2 - 1 =  ; ok
            POSITIVE; 2 ; 2*y^2 - 1  ; x - y = ; x - y !=, x*y - 1 <=, 2*y^2 - 1 >; identity
            POSITIVE; 2 ; y^2 - 1    ; x - y = ; x - y !=, x*y - 1 <=, y^2 - 1 >  ; identity
            POSITIVE; -2; 2 - 2*y^2  ; y - x = ; x - y !=, x*y - 1 <=, 1 - y^2 >  ; scale
            POSITIVE; 0 ; 2*y^2-2*x*y; x - y = ; x - y !=, x*y - 1 <=, y^2 - x*y >; scale
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y =, x*y - 1 <=, y^2 - 1 >   ; not assumed
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y > ; x - y <=, x*y - 1 <=, y^2 - 1 >  ; not an equation
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y !=; x - y =, x*y - 1 <=, y^2 - 1 >   ; not an equation
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 >, y^2 - 1 >   ; implies
            POSITIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 <=, y^2 - 1 <= ; implies
            NEGATIVE; 2 ; 2*y^2 - 2  ; x - y = ; x - y !=, x*y - 1 <=, y^2 - 1 >  ; implies
            """)
    void rewrite(Relation relation, String scale, String to, String equation, String text, String fault) {
        int[] clause = clause(text, 0, 0);
        List<Step.Equation> equations = List.of(new Step.Equation(proof.atom(equation), q("-2"), proof.poly("y")));
        int before = proof.poly("x*y - 1");
        int after = proof.poly(to);
        proof.step(id -> new Step.Rewrite(id, clause, relation, before, after, q(scale), equations));
        expect("rewrite", fault);
    }

    /** Summands are joined by bars, each a coefficient, a square and its factors; all factors are assumed. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 : : x > | 1 : : x <=                       ; ok
            1/2 : : 2*x - 2 >= | 1 : : x <= | 1 : :      ; ok
            1 : : x <, y < | 1 : : x*y <=                ; ok
            1 : : x != | 1 : : x^2 <=                    ; ok
            1 : x - 1 : | 1 : : x^2 - 2*x + 1 <          ; ok
            1 : : x >= | 1 : : x <=                      ; strictly positive
            1 : x : | 1 : : x^2 <=                       ; strictly positive
            1 : y : x > | 1 : : x*y^2 <=                 ; strictly positive
            1 : : y >=, x > | 1 : : x*y <=               ; strictly positive
            0 : :                                        ; coefficient is not positive
            1 : : x > | -1 : : x >                       ; coefficient is not positive
            1 : : x > | 1 : : x - 1 <                    ; not zero
            1 : : x > | 2 : : x <                        ; not zero
            1 : : x > | 1 : : x >=                       ; not zero
            1 : : x = | 1 : : x^2 <=                     ; cannot be a factor
            """)
    void combination(String text, String fault) {
        List<Step.Summand> summands = new ArrayList<>();
        for (String summand : text.split("\\|", -1)) {
            String[] parts = summand.split(":", -1);
            int[] factors = parts[2].isBlank() ? of() : clause(parts[2], 0, 0);
            summands.add(new Step.Summand(q(parts[0].strip()), parts[1].isBlank() ? 0 : proof.poly(parts[1]), factors));
        }
        int[] clause = summands.stream()
                .flatMapToInt(s -> Arrays.stream(s.factors()))
                .map(l -> -l)
                .toArray();
        proof.step(id -> new Step.Combination(id, clause, summands, List.of()));
        expect("combination", fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x <=, x != ; ok
            x <=       ; equation
            x !=       ; factor
            x >, x !=  ; factor
            """)
    void aCombinationUsesOnlyWhatIsAssumed(String text, String fault) {
        List<Step.Summand> summands = List.of(new Step.Summand(q("1"), 0, of(proof.atom("x >"))));
        List<Step.Equation> equations = List.of(new Step.Equation(proof.atom("-x ="), q("1"), 0));
        int[] clause = clause(text, 0, 0);
        proof.step(id -> new Step.Combination(id, clause, summands, equations));
        expect("combination", fault);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBoolConstantIsNeitherFactorNorEquation(boolean factor) {
        int p = proof.bool("p");
        List<Step.Summand> summands = List.of(new Step.Summand(q("1"), 0, of(p)));
        List<Step.Equation> equations = factor ? List.of() : List.of(new Step.Equation(p, q("1"), 0));
        proof.step(id -> new Step.Combination(id, of(-p), summands, equations));
        expect("combination", factor ? "cannot be a factor" : "not an equation");
    }
}
