package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;

import java.util.List;
import org.calcert.certificate.Covering.ByConstraint;
import org.calcert.certificate.Covering.Cell;
import org.calcert.certificate.Covering.Entry;
import org.calcert.certificate.Covering.Origin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual says about certificates that no solver needs to write, so that two checkers agree on them too. */
class FinePointsTest {
    private final Proof proof = new Proof();

    /** Refutes x^2 + 1 < 0 by one cell. */
    private Result line(List<Entry> projection, String... direction) {
        int never = proof.atom("x^2 + 1 <");
        Cell cell = proof.closed(proof.sector("", "0", "", new ByConstraint(never)), direction);
        proof.cover(of(-never), proof.covering("x", projection, cell));
        return proof.lemmas();
    }

    @ParameterizedTest
    @CsvSource({"y 1,", "x 0,", "x 1, moves the variable", "y 1 y 1, repeats a variable"})
    void aDirectionThatIsNotNeededIsStillWellFormed(String direction, String fault) {
        verifiedUnless("slack", fault, line(List.of(), direction.split(" ", -1)));
    }

    @ParameterizedTest
    @CsvSource({
        "COEFFICIENT, x + 1, 5, 0, projection,",
        "COEFFICIENT, x + 1, 5, 1, projection, do not multiply back",
        "COEFFICIENT, x + 1, -1, 0, projection, is negative",
        "COEFFICIENT, x + y, 1, 1, level, no enclosing covering",
        "DISCRIMINANT, x^2, 0, 0, projection,",
        "DISCRIMINANT, 2, 0, 1, projection, lacks the variable"
    })
    void anEntryThatIsNotNeededIsStillVerified(
            Origin origin, String of, int degree, String factor, String rule, String fault) {
        verifiedUnless(rule, fault, line(List.of(proof.entry(origin, of, degree, factor))));
    }

    @ParameterizedTest
    @CsvSource({"x^2 + 1,", "x^2 + 2, do not multiply back"})
    void aRepeatedEntryIsVerifiedToo(String second, String fault) {
        Entry first = proof.entry(Origin.CONSTRAINT, "x^2 + 1", 0, "x^2 + 1");
        verifiedUnless("projection", fault, line(List.of(first, proof.entry(Origin.CONSTRAINT, "x^2 + 1", 0, second))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStepRestsOnAHintThatItDoesNotNeed(boolean afterTheConflict) {
        int p = proof.bool("p");
        int yes = proof.input(p);
        int no = proof.input(-p);
        int idle = proof.resolve(of(p), yes, proof.input(proof.bool("q")));
        proof.unsat(afterTheConflict ? proof.resolve(of(), yes, no, idle) : proof.resolve(of(), yes, idle, no));
        rejected("input", "not an active", proof.check(DECLARE + "(assert p)(assert (not p))(check-sat)"));
    }
}
