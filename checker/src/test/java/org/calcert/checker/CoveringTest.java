package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.ByClause;
import org.calcert.certificate.Covering.ByConstraint;
import org.calcert.certificate.Covering.ByCovering;
import org.calcert.certificate.Covering.Cell;
import org.calcert.certificate.Covering.Entry;
import org.calcert.certificate.Covering.Origin;
import org.calcert.certificate.Covering.Reason;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coverings that the tests spell out; {@link ForgedSearchTest} has those that a search finds. */
class CoveringTest {
    private final Proof proof = new Proof();
    private final List<Integer> clause = new ArrayList<>();

    private Reason assume(String constraint) {
        int literal = proof.atom(constraint);
        clause.add(-literal);
        return new ByConstraint(literal);
    }

    private Reason over(String variable, List<Entry> projection, Cell... cells) {
        return new ByCovering(proof.covering(variable, projection, cells));
    }

    private Result check(List<Entry> projection, Cell... cells) {
        proof.cover(clause.stream().mapToInt(i -> i).toArray(), proof.covering("x", projection, cells));
        return proof.lemmas();
    }

    private Result check(Cell... cells) {
        return check(List.of(), cells);
    }

    private Cell left(String constraint) {
        return proof.sector("", "-1", "x @1", assume(constraint));
    }

    private Cell right(String constraint) {
        return proof.sector("x @1", "1", "", assume(constraint));
    }

    private Cell line(Reason reason) {
        return proof.sector("", "0", "", reason);
    }

    @Test
    void aSectionFillsThePointBetweenSectors() {
        verified(check(left("x >="), proof.section("x @1", assume("x !=")), right("x <=")));
    }

    @Test
    void aGapOfOnePoint() {
        Rejection rejection = rejected("overlap", "one point", check(left("x >="), right("x <=")));
        assertEquals(
                "query 1, step 1, cell 2, rule overlap: there is a gap of one point before this cell", "" + rejection);
    }

    @Test
    void aGapOfAnInterval() {
        Cell far = proof.closed(proof.sector("x - 1 @1", "2", "", assume("x - 1 <")));
        rejected("overlap", "a gap before", check(proof.closed(left("x >")), far));
    }

    @Test
    void theFirstCellIsUnbounded() {
        rejected("overlap", "minus infinity", check(right("x <")));
    }

    @Test
    void theLastCellIsUnbounded() {
        rejected("overlap", "plus infinity", check(left("x >")));
    }

    @Test
    void noCells() {
        rejected("overlap", "no cells", check());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x >", "x >=", "x =", "-x <", "-x <="})
    void onlyAStrictConstraintCloses(String constraint) {
        Result result = check(proof.closed(left(constraint)), right("x <="));
        if (constraint.endsWith("=")) {
            assertEquals(List.of(1), rejected("strictness", "weak", result).cells());
        } else {
            verified(result);
        }
    }

    @Test
    void aClosedSectionIsHeldToTheSameRule() {
        rejected(
                "strictness",
                "weak",
                check(left("x >="), proof.closed(proof.section("x @1", assume("x - 1 >="))), right("x <=")));
    }

    @Test
    void aWeakConstraintOfALowerLevelDoesNotCount() {
        Reason inner = over("y", List.of(), proof.closed(line(assume("x >="))));
        verified(check(proof.sector("", "-1", "x @1", inner), proof.closed(right("x <"))));
    }

    /** Over x < 0 the constraints on y, with bounds x and -x, leave no room; at x = 0 they may. */
    private Cell wedge(String lower, String upper) {
        return proof.sector(
                "",
                "-1",
                "x @1",
                over(
                        "y",
                        List.of(proof.entry(Origin.RESULTANT, "y + x,y - x", 0, "x")),
                        proof.sector("", "0", "y + x @1", assume(lower)),
                        proof.sector("y - x @1", "0", "", assume(upper))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y + x >  ; y - x <  ;           ;           ;
            y + x >= ; y - x <  ; y 1       ;           ;
            y + x >  ; y - x <= ; y -1/2 x 0;           ;
            y + x >= ; y - x <  ;           ; strictness; weak
            y + x >  ; y - x <= ;           ; strictness; weak
            y + x >= ; y - x <  ; y -1      ; slack     ; constant rate
            y + x >  ; y - x <= ; y 1       ; slack     ; constant rate
            y + x >= ; y - x <  ; z 1       ; slack     ; constant rate
            y + x >= ; y - x <= ; y 1       ; slack     ; constant rate
            y + x >= ; y - x <= ; x 1       ; slack     ; moves the variable
            y + x >= ; y - x <  ; y -1 y 1  ; slack     ; repeats
            y + x >  ; y - x =  ; y -1      ; slack     ; equation
            """)
    void closingAnInnerCell(String lower, String upper, String direction, String rule, String fault) {
        String[] components = direction == null ? new String[0] : direction.split(" ");
        Result result = check(proof.closed(wedge(lower, upper), components), right("x <="));
        if (rule == null) {
            verified(result);
        } else {
            assertEquals(List.of(1), rejected(rule, fault, result).cells());
        }
    }

    @Test
    void aSlackDerivativeIsConstant() {
        Entry discriminant = proof.entry(Origin.DISCRIMINANT, "y^2 - x", 0, "x");
        Reason inner = over("y", List.of(discriminant), line(assume("y^2 - x <=")));
        rejected(
                "slack",
                "constant rate",
                check(proof.closed(proof.sector("", "-1", "x @1", inner), "y", "-1"), right("x <=")));
    }

    @Test
    void aDirectionNeedsAClosedCell() {
        Cell closed = proof.closed(left("x >"), "y", "1");
        rejected(
                "slack",
                "not closed",
                check(new Cell(closed.extent(), false, closed.slack(), closed.reason()), right("x <")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^2 - 2 @1; 0  ; x^2 - 2 @2;       ;
            x^2 - 2 @1; 0  ; x^2 - 2 @3; root  ; no root number 3
            x^2 - 2 @0; 0  ; x^2 - 2 @2; root  ; no root number 0
            x^2 - 2 @1; 0  ; 3 @1      ; root  ; lacks the covering's variable
            x^2 - 2 @1; 0  ; x - y @1  ; level ; no enclosing covering
            x^2 - 2 @2; 0  ; x^2 - 2 @2; sample; strictly between
            x^2 - 2 @1; 3/2; x^2 - 2 @2; sample; strictly between
            x + 1 @1  ; -1 ; x^2 - 2 @2; sample; strictly between
            x^2 - 2 @1; 1  ; x - 1 @1  ; sample; strictly between
            x + 2 @1  ; 0  ; x^2 - 2 @2; bounds; root inside
            x^2 - 2 @1; 0  ; x - 2 @1  ; bounds; root inside
            ''        ; 0  ; x^2 - 2 @2; bounds; root inside
            x^2 - 2 @1; 0  ; ''        ; bounds; root inside
            x^2 - 2 @1; 3/2; x - 2 @1  ; leaf  ; true at the sample
            """)
    void boundsAndSample(String lower, String sample, String upper, String rule, String fault) {
        Result result = check(
                proof.sector("", "-3", "x + 1 @1", assume("x^2 - 1 <")),
                proof.sector(lower, sample, upper, assume("x^2 - 2 >")),
                proof.sector("x - 1 @1", "3", "", assume("x^2 - 1 <")));
        if (rule == null) {
            verified(result);
        } else {
            assertEquals(List.of(2), rejected(rule, fault, result).cells());
        }
    }

    @Test
    void aRootAtTheSample() {
        rejected("bounds", "root inside", check(line(assume("x^2 >"))));
    }

    @Test
    void aBoundIsNotNullified() {
        Reason inner = over("y", List.of(), proof.sector("", "-1", "x*y @1", assume("y >")));
        assertEquals(
                List.of(2, 1),
                rejected("root", "nullified", check(left("x >="), proof.section("x @1", inner), right("x <=")))
                        .cells());
    }

    /** Over the sample x = 0 the constraint is false for every y. Only the leading coefficient shows that this ends. */
    @ParameterizedTest
    @ValueSource(strings = {"x*y >", "x*y^3 <"})
    void aNullifiedPolynomialOwesItsLeadingCoefficient(String constraint) {
        rejected("coefficients", "lacks", check(line(over("y", List.of(), line(assume(constraint))))));
    }

    @Test
    void aVariableHasOneLevel() {
        rejected("level", "same variable", check(line(over("x", List.of(), line(assume("x^2 + 1 <"))))));
    }

    @Test
    void branchesMayNameDifferentVariablesButNotEachOthers() {
        Cell first = proof.closed(proof.sector("", "-1", "x @1", over("y", List.of(), line(assume("y^2 + 1 <")))));
        Cell second = proof.sector("x @1", "1", "", over("z", List.of(), line(assume("z^2 + 1 <"))));
        Cell third = proof.sector("x @1", "1", "", over("z", List.of(), line(assume("y^2 + 1 <"))));
        assertEquals(
                List.of(3, 1),
                rejected("level", "no enclosing", check(first, second, third)).cells());
    }

    @Test
    void aConstraintIsAssumed() {
        rejected("leaf", "not assumed", check(line(new ByConstraint(proof.atom("x^2 + 1 <")))));
    }

    @Test
    void aTrueConstantIsNoReason() {
        rejected("leaf", "neither", check(line(assume("1 >"))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCitedClauseLosesOnlyTheStepsLiterals(boolean kept) {
        int atom = proof.atom("x^2 + 1 <");
        int both = proof.and(atom);
        clause.add(kept ? -both : both);
        Result result = check(line(new ByClause(proof.defining(both, -both, atom))));
        if (kept) {
            verified(result);
        } else {
            rejected("leaf", "neither", result);
        }
    }

    @Test
    void aCoveringRestsOnTheClausesItCites() {
        int input = proof.input(proof.atom("x^2 + 1 <"));
        proof.unsat(proof.cover(of(), proof.covering("x", List.of(), line(new ByClause(input)))));
        verified(proof.check(DECLARE + "(assert (< (* x x) (- 1)))(check-sat)"));
        rejected("input", "not an active", proof.check(DECLARE + "(check-sat)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            CONSTRAINT  ; x^2 - 1       ; 0 ; 2 - 2*x,x + 1 ;           ;
            COEFFICIENT ; 3*x^2 - 1     ; 2 ; 5             ;           ;
            CONSTRAINT  ; x^2 - 1       ; 0 ; x + 1         ; projection; multiply back
            CONSTRAINT  ; x^2 - 1       ; 0 ; x + 1,x - 1,0 ; projection; multiply back
            DISCRIMINANT; x^2 - 1       ; 0 ; x             ; projection; multiply back
            COEFFICIENT ; x^2 - 1       ; -1; 1             ; projection; negative
            DISCRIMINANT; 3             ; 0 ; 1             ; projection; lacks the variable
            RESULTANT   ; 3,x           ; 0 ; 1             ; projection; lacks the variable
            RESULTANT   ; x,3           ; 0 ; 1             ; projection; lacks the variable
            RESULTANT   ; x,x + y       ; 0 ; y             ; level     ; no enclosing
            RESULTANT   ; x + y,x       ; 0 ; y             ; level     ; no enclosing
            """)
    void everyEntryIsRecomputed(Origin origin, String source, int degree, String factors, String rule, String fault) {
        Result result =
                check(List.of(proof.entry(origin, source, degree, factors.split(","))), line(assume("x^2 + 1 <")));
        if (rule == null) {
            verified(result);
        } else {
            rejected(rule, fault, result);
        }
    }

    @Test
    void aProductThatWasRightOnceIsNotRightForAnother() {
        List<Entry> entries = List.of(
                proof.entry(Origin.CONSTRAINT, "x^2 + 1", 0, "x^2 + 1"),
                proof.entry(Origin.CONSTRAINT, "x^2", 0, "x^2 + 1"));
        rejected("projection", "multiply back", check(entries, line(assume("x^2 >"))));
    }

    @Test
    void aFactorsExponentIsPositive() {
        Entry entry = new Entry(
                Origin.CONSTRAINT, of(proof.poly("1")), 0, of(), List.of(new Covering.Factor(proof.poly("x"), 0)));
        rejected("projection", "exponent", check(List.of(entry), line(assume("x^2 + 1 <"))));
    }

    @Test
    void aNeededDiscriminantIsNotZero() {
        String square = "y^2 - 2*x*y + x^2";
        Reason inner = over(
                "y",
                List.of(proof.entry(Origin.DISCRIMINANT, square, 0, "0")),
                proof.sector("", "-1", square + " @1", assume(square + " <")),
                line(assume("y^2 + 1 <")));
        rejected("discriminant", "zero polynomial", check(line(inner)));
    }

    @Test
    void aNeededResultantIsNotZero() {
        String product = "y^2 - x*y - y + x";
        Reason inner = over(
                "y",
                List.of(proof.entry(Origin.DISCRIMINANT, product, 0, "x^2 - 2*x + 1")),
                proof.sector("", "-1", "y - x @1", assume(product + " <")),
                line(assume("y^2 + 1 <")));
        rejected("bounds", "zero polynomial", check(line(inner)));
    }

    /** The middle cell is a sector only while its bounds do not cross; no other rule asks for their resultant. */
    @Test
    void aSectorIsConnected() {
        Reason never = assume("y^2 + 1 <");
        Reason inner =
                over("y", List.of(), line(never), proof.sector("y + 1 @1", "-1/2", "y - x @1", never), line(never));
        assertEquals(
                List.of(1, 2),
                rejected("connected", "lacks the resultant", check(line(inner))).cells());
    }

    /** The top covering owes the order of z^2 - xy, which is zero on the section z = x over y = x. */
    @Test
    void aSectionDelineatesWhatKeepsItsOrderOnIt() {
        String bound = "w - z^2 + x*y";
        Reason top = over(
                "w",
                List.of(proof.entry(Origin.RESULTANT, "w," + bound, 0, "z^2 - x*y")),
                proof.closed(proof.sector("", "-1", "w @1", assume("w >"))),
                proof.sector(bound + " @1", "1", "", assume(bound + " <")));
        Reason never = assume("x^2 + 1 <");
        List<Entry> entries = List.of(proof.entry(Origin.RESULTANT, "z^2 - x*y,z - x", 0, "x", "x - y"));
        Reason middle = over("z", entries, line(never), proof.section("z - x @1", top), line(never));
        Reason inner = over("y", List.of(), line(never), proof.section("y - x @1", middle), line(never));
        assertEquals(
                List.of(1, 2, 2),
                rejected("discriminant", "lacks", check(line(inner))).cells());
    }

    /** A bound is delineated even if no duty mentions it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoundIsDelineated(boolean lower) {
        Reason never = assume("y^2 + 1 <");
        String root = "y^2 - x - 1 @" + (lower ? 1 : 2);
        Cell cell = proof.sector(lower ? root : "", "0", lower ? "" : root, never);
        rejected("discriminant", "lacks", check(line(over("y", List.of(), line(never), cell, line(never)))));
    }

    /** At x = 0 the leading coefficient vanishes; only a nonzero constant coefficient spares the witness. */
    @ParameterizedTest
    @CsvSource({"x*y^2 + x + 1, witness", "x*y^2 + x*y + y + 1, discriminant"})
    void aZeroCoefficientIsNoWitness(String p, String rule) {
        Reason never = assume("y^2 + 1 <");
        List<Entry> leading = List.of(proof.entry(Origin.COEFFICIENT, p, 2, "x"));
        Cell cell = rule.equals("witness") ? line(assume(p + " <")) : proof.sector(p + " @1", "0", "", never);
        rejected(rule, "lacks", check(line(over("y", leading, line(never), cell))));
    }

    /** Only if both polynomials are in y alone are their roots constants. */
    @ParameterizedTest
    @CsvSource({"y - x, y + 1", "y, y - x + 1", "y, y^2 + y"})
    void aResultantWithAPolynomialInOneVariable(String upper, String lower) {
        Reason never = assume("y^2 + 1 <");
        Cell first = proof.sector("", "-5", upper + " @1", never);
        Result result = check(line(over("y", List.of(), first, proof.sector(lower + " @1", "5", "", never))));
        if ((upper + lower).contains("x")) {
            rejected("overlap", "lacks the resultant", result);
        } else {
            verified(result);
        }
    }

    /** As BigIntegers, 31 and 2^32 have one hash code. */
    @Test
    void aHashCollisionIdentifiesNoEntries() {
        List<Entry> entries = List.of(
                proof.entry(Origin.CONSTRAINT, "x + 31", 0, "x + 31"),
                proof.entry(Origin.CONSTRAINT, "x + 4294967296", 0, "x + 31"));
        rejected("projection", "multiply back", check(entries, line(assume("x^2 + 1 <"))));
    }

    @Test
    void nothingIsHandedDownToAPoint() {
        Reason inner = over("y", List.of(), line(assume("y^2 + x + 1 <")));
        verified(check(left("x >="), proof.section("x @1", inner), right("x <=")));
    }

    @Test
    void aSectionOverASectorIsNoPoint() {
        Reason top = over("z", List.of(), line(assume("z^2 + x + y + 1 <")));
        Reason never = assume("y^2 + 1 <");
        Reason inner = over("y", List.of(), line(never), proof.section("y @1", top), line(never));
        rejected("discriminant", "lacks", check(line(inner)));
    }

    @Test
    void aSectorAfterASectionIsNoPoint() {
        Reason inner = over("y", List.of(), line(assume("y^2 - x + 2 <")));
        rejected(
                "discriminant",
                "lacks",
                check(left("x >="), proof.section("x @1", inner), proof.sector("x @1", "1", "", inner)));
    }

    /**
     * The discriminant p is nullified at x = y = 0. The sections there owe it nothing. The line of z owes the derivative by
     * x, which has the lower level, although y is defined first.
     */
    @ParameterizedTest
    @CsvSource({"x*y, , true", "x*z^2 + x + y, x, true", "x*z^2 + x + y, y, false"})
    void theOrderOfADiscriminantOverSections(String p, @Nullable String by, boolean right) {
        proof.real("y");
        String square = "w^2 - " + p.replace("+", "-");
        int[] assumed = proof.atoms("x = | y = | " + square + " <");
        Reason leaf = new Covering.ByConstraint(assumed[2]);
        Reason reason = over(
                "w",
                List.of(proof.entry(Origin.DISCRIMINANT, square, 0, p)),
                proof.closed(proof.sector("", "-1", square + "@1", leaf)),
                proof.sector(square + "@1", "1", "", leaf));
        List<Entry> derivatives = by == null
                ? List.of()
                : List.of(new Entry(
                        Origin.DERIVATIVE,
                        of(proof.poly(p)),
                        0,
                        of(proof.real(by)),
                        List.of(new Covering.Factor(proof.poly(by.equals("x") ? "z^2 + 1" : "1"), 1))));
        reason = over("z", derivatives, line(reason));
        for (int i = 1; i >= 0; i--) {
            String name = i == 0 ? "x" : "y";
            Reason away = new Covering.ByConstraint(assumed[i]);
            reason = over(
                    name,
                    List.of(),
                    proof.sector("", "-1", name + "@1", away),
                    proof.section(name + "@1", reason),
                    proof.sector(name + "@1", "1", "", away));
        }
        proof.cover(of(-assumed[0], -assumed[1], -assumed[2]), reason);
        Result result = proof.lemmas();
        Expect.verifiedUnless("derivatives", right ? null : "the derivative of polynomial " + proof.poly(p), result);
        assertFalse(result.message().contains(" and "), result.message());
    }
}
