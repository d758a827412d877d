package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.ByChoose;
import org.calcert.certificate.Covering.ByClause;
import org.calcert.certificate.Covering.ByConstraint;
import org.calcert.certificate.Covering.ByCovering;
import org.calcert.certificate.Covering.ByOpen;
import org.calcert.certificate.Covering.BySplit;
import org.calcert.certificate.Covering.Cell;
import org.calcert.certificate.Covering.Entry;
import org.calcert.certificate.Covering.Origin;
import org.calcert.certificate.Covering.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reasons split, open and choose. A forgery's comment says why its problem has a solution. */
class QuantifierCoveringTest {
    private final Proof proof = new Proof();

    private Reason by(String constraint) {
        return new ByConstraint(proof.atom(constraint));
    }

    private Reason over(String variable, Cell... cells) {
        return new ByCovering(proof.covering(variable, List.of(), cells));
    }

    private Reason choose(String variable, Cell cell, Entry... projection) {
        return new ByChoose(proof.covering(variable, List.of(projection), cell));
    }

    private Cell line(Reason reason) {
        return proof.sector("", "0", "", reason);
    }

    private Result lemma(Reason reason, int... clause) {
        proof.cover(clause, reason);
        return proof.lemmas();
    }

    /** The leaf that cites the body's literal from the input that it holds for all values of the variable. */
    private Reason forAll(String variable, int body) {
        int f = proof.exists(variable, -body);
        return new ByClause(proof.resolve(of(body), proof.input(-f), proof.defining(f, f, body)));
    }

    private Result refutes(String assertion, Reason reason) {
        return proof.unsat(proof.cover(of(), reason)).check(DECLARE + "(assert " + assertion + ")(check-sat)");
    }

    @ParameterizedTest
    @CsvSource({"1, -1,", "-1, -1, not assumed", "1, 1, not assumed"})
    void eachSideOfASplitHasItsOwnLiteral(int then, int otherwise, String fault) {
        int g = proof.atom("x^2 + 1 <");
        int h = proof.atom("x^2 + 1 >=");
        Reason first = then > 0 ? new ByConstraint(g) : new ByConstraint(h);
        Reason second = otherwise < 0 ? by("x^2 + 2 <") : new ByConstraint(g);
        Reason split = new BySplit(g, first, second);
        verifiedUnless("leaf", fault, lemma(over("x", line(split)), proof.atom("x^2 + 2 >=")));
    }

    @Test
    void aSplitDecidesALiteralOfACitedClause() {
        int p = proof.bool("p");
        int never = proof.atom("x^2 + 1 <");
        Reason first = new ByClause(proof.input(-p));
        Reason second = new ByClause(proof.resolve(of(p, never), proof.input(p)));
        verified(lemma(new BySplit(p, first, over("x", line(second)))));
    }

    @Test
    void whatASplitAddsEndsWithIt() {
        int g = proof.atom("x^2 + 1 <");
        Reason split = new BySplit(-g, by("x >="), new ByConstraint(g));
        Cell right = proof.sector("x @1", "1", "", new ByConstraint(g));
        Reason covering = over("x", proof.sector("", "-1", "x @1", split), proof.section("x @1", by("x !=")), right);
        assertEquals(
                List.of(3),
                rejected("leaf", "not assumed", lemma(covering, proof.atom("x <"), proof.atom("x =")))
                        .cells());
    }

    @Test
    void anInnerSplitOnTheSameLiteralLeavesTheOuterOne() {
        int p = proof.bool("p");
        Reason yes = new ByClause(proof.input(-p));
        Reason no = new ByClause(proof.input(p));
        verified(lemma(new BySplit(p, new BySplit(p, yes, yes), no)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSplitHandsDownWhatBothSidesDo(boolean first) {
        Reason harmless = by("x^2 + 1 <");
        Reason split = new BySplit(proof.bool("p"), first ? by("x - 1 >") : harmless, first ? harmless : by("x - 1 >"));
        Result result = lemma(over("x", line(split)), proof.atom("x^2 + 1 >="), proof.atom("x - 1 <="));
        assertEquals(List.of(1), rejected("bounds", "root inside", result).cells());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRejectionNamesTheCaseOfASplit(int position) {
        Reason right = new ByClause(proof.input());
        Reason split =
                new BySplit(proof.bool("p"), position == 1 ? by("x >") : right, position == 2 ? by("x >") : right);
        assertEquals(
                List.of(1, position),
                rejected("leaf", "not assumed", lemma(over("x", line(split)))).cells());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWeakConstraintOnEitherSideForbidsClosure(boolean first) {
        Reason split = new BySplit(proof.bool("p"), by(first ? "x >=" : "x >"), by(first ? "x >" : "x >="));
        Reason covering = over(
                "x", proof.closed(proof.sector("", "-1", "x @1", split)), proof.sector("x @1", "1", "", by("x <=")));
        rejected("strictness", "weak", lemma(covering, proof.atom("x <"), proof.atom("x <="), proof.atom("x >")));
    }

    @Test
    void aLeafOutsideEveryCellEvaluatesNothing() {
        Reason split = new BySplit(proof.atom("x >"), by("x >"), by("x <="));
        rejected("level", "no enclosing covering", lemma(split));
    }

    @ParameterizedTest
    @CsvSource({"-1,", "1, not assumed"})
    void anAssumedExistsIsOpened(int sign, String fault) {
        int f = proof.exists("Y", proof.atom("Y^2 + 1 <"));
        verifiedUnless("open", fault, lemma(new ByOpen(f, over("Y", line(by("Y^2 + 1 <")))), sign * f));
    }

    private Reason noSign(String variable) {
        Cell left = proof.closed(proof.sector("", "-1", variable + " @1", by(variable + " >")));
        return over(variable, left, proof.sector(variable + " @1", "1", "", by(variable + " <")));
    }

    /** There is a positive number, and there is a negative one. */
    @Test
    void oneVariableDoesNotServeTwoFormulas() {
        int f = proof.exists("Y", proof.atom("Y >"));
        int g = proof.exists("Y", proof.atom("Y <"));
        rejected("open", "free in the context", lemma(new ByOpen(f, new ByOpen(g, noSign("Y"))), -f, -g));
    }

    @Test
    void aVariableOfTheStepsClauseIsNotOpened() {
        int f = proof.exists("Z Y", proof.atom("Y >"));
        rejected("open", "free in the context", lemma(new ByOpen(f, noSign("Y")), -f, proof.atom("Y >=")));
    }

    /** The witness need not lie in the cell. */
    @Test
    void aVariableOnThePathIsNotOpened() {
        int f = proof.exists("Y", proof.atom("Y >"));
        Reason inner = new ByOpen(f, by("Y >"));
        rejected("open", "on the path", lemma(choose("Y", proof.sector("", "-1", "Y @1", inner)), -f));
    }

    @Test
    void aVariableIsOpenedAgainInTheNextCell() {
        int f = proof.exists("Y", proof.atom("Y^2 + 1 <"));
        Reason open = new ByOpen(f, over("Y", line(by("Y^2 + 1 <"))));
        Cell left = proof.closed(proof.sector("", "-1", "x @1", open));
        verified(lemma(over("x", left, proof.sector("x @1", "1", "", open)), -f));
    }

    @Test
    void oneCellRefutesAUniversalFormula() {
        Reason leaf = forAll("Y", proof.atom("Y - x <="));
        Reason chosen = choose("Y", proof.sector("Y - x @1", "1", "", leaf));
        verified(refutes("(forall ((y Real)) (<= y x))", over("x", line(chosen))));
    }

    @Test
    void theChosenCellMeetsItsDuties() {
        Reason leaf = forAll("Y", proof.atom("Y^2 - 1 >"));
        rejected("bounds", "root inside", lemma(choose("Y", line(leaf))));
    }

    /** At x = 0 no y has x y = 1. */
    @ParameterizedTest
    @CsvSource({"true, strictness, closed over a choose", "false, overlap, one point"})
    void noCellOverAChooseIsClosed(boolean closed, String rule, String fault) {
        Reason leaf = forAll("Y", proof.atom("x*Y - 1 !="));
        Reason chosen =
                choose("Y", proof.section("x*Y - 1 @1", leaf), proof.entry(Origin.COEFFICIENT, "x*Y - 1", 1, "x"));
        Cell left = proof.sector("", "-1", "x @1", chosen);
        Cell right = proof.sector("x @1", "1", "", chosen);
        Reason covering = closed ? over("x", proof.closed(left), proof.closed(right)) : over("x", left, right);
        rejected(rule, fault, refutes("(forall ((y Real)) (distinct (* x y) 1))", covering));
    }

    @ParameterizedTest
    @ValueSource(strings = {"then", "else", "covering", "open", "slack"})
    void aChooseForbidsClosureFromAnyDepth(String place) {
        int f = proof.exists("W", proof.bool("q"));
        Reason chosen = choose("Y", line(forAll("Y", proof.atom("Y^2 + 1 <"))));
        Reason weak = by("x^2 + 1 <=");
        Reason reason =
                switch (place) {
                    case "then" -> new BySplit(proof.bool("p"), chosen, weak);
                    case "else" -> new BySplit(proof.bool("p"), weak, chosen);
                    case "covering" -> over("z", line(chosen));
                    case "open" -> new ByOpen(f, chosen);
                    default -> chosen;
                };
        Cell cell = place.equals("slack") ? proof.closed(line(reason), "z", "1") : proof.closed(line(reason));
        rejected("strictness", "closed over a choose", lemma(over("x", cell), -f, proof.atom("x^2 + 1 >")));
    }

    @Test
    void aCellUnderAChooseMayBeClosed() {
        verified(lemma(choose("Y", line(noSign("x"))), proof.atom("x <="), proof.atom("x >=")));
    }

    /** No square is negative. */
    @ParameterizedTest
    @CsvSource({"false, discriminant, lacks", "true, bounds, root inside"})
    void aChosenSectionNeedsItsDiscriminant(boolean listed, String rule, String fault) {
        Cell section = proof.section("Y^2 - x @2", forAll("Y", proof.atom("Y^2 - x !=")));
        Reason chosen = listed
                ? choose("Y", section, proof.entry(Origin.DISCRIMINANT, "Y^2 - x", 0, "x"))
                : choose("Y", section);
        Reason covering = over("x", proof.sector("", "1", "", chosen));
        rejected(rule, fault, refutes("(forall ((y Real)) (distinct (* y y) x))", covering));
    }

    /** From x = 1 on, nothing lies between x and 1. */
    @ParameterizedTest
    @CsvSource({"false, connected, lacks", "true, bounds, root inside"})
    void aChosenSectorKeepsItsBoundsApart(boolean listed, String rule, String fault) {
        int above = proof.atom("Y - x >");
        int below = proof.atom("Y - 1 <");
        int between = proof.and(above, below);
        int outside = ((ByClause) forAll("Y", -between)).step();
        int clause = proof.resolve(of(-above, -below), outside, proof.defining(between, between, -above, -below));
        Cell cell = proof.sector("Y - x @1", "1/2", "Y - 1 @1", new ByClause(clause));
        Reason chosen = listed
                ? choose("Y", cell, proof.entry(Origin.RESULTANT, "Y - x,Y - 1", 0, "x - 1"))
                : choose("Y", cell);
        rejected(rule, fault, refutes("(forall ((y Real)) (or (<= y x) (>= y 1)))", over("x", line(chosen))));
    }

    /** Every number has a greater one. The forgery fixes y first and then looks for a z above it. */
    @ParameterizedTest
    @CsvSource({"false, open, on the path", "true, choose, free in the context"})
    void quantifiersKeepTheirOrder(boolean opened, String rule, String fault) {
        int f = proof.exists("Y", proof.atom("Y - Z >"));
        Reason all = forAll("Z", f);
        Reason inner = opened ? by("Y - Z >") : new BySplit(f, new ByOpen(f, by("Y - Z >")), all);
        Reason covering = over("Y", line(choose("Z", proof.sector("Z - Y @1", "1", "", inner))));
        Reason reason = opened ? new BySplit(f, new ByOpen(f, covering), all) : covering;
        rejected(rule, fault, refutes("(forall ((z Real)) (exists ((y Real)) (> y z)))", reason));
    }

    @Test
    void aConstantOfTheScriptIsNotChosen() {
        Reason leaf = new ByClause(proof.input(proof.atom("x >")));
        rejected("reference", "is not bound", refutes("(> x 0)", choose("x", proof.sector("", "-1", "x @1", leaf))));
    }

    @Test
    void aVariableOfTheStepsClauseIsNotChosen() {
        Reason chosen = choose("Y", proof.sector("", "-1", "Y @1", by("Y >")));
        rejected("choose", "free in the context", lemma(chosen, proof.atom("Y <=")));
    }

    /** Choosing y would move the square root of y out of its cell. */
    @Test
    void aVariableInsideOneOnThePathIsNotChosen() {
        Reason chosen = choose("Y", line(new ByClause(proof.input())));
        rejected("choose", "on the path", lemma(over("#" + proof.sqrt("Y"), line(chosen))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void exactlyOneCellIsChosen(int count) {
        Cell cell = line(new ByClause(proof.input()));
        Covering covering = new Covering(proof.real("Y"), List.of(cell, cell).subList(0, count), List.of());
        rejected("choose", "exactly one cell", lemma(new ByChoose(covering)));
    }

    @Test
    void theChosenCellIsNotClosed() {
        rejected("choose", "is closed", lemma(choose("Y", proof.closed(line(new ByClause(proof.input()))))));
    }

    @Test
    void aCoveringUnderAChooseCoversItsLine() {
        Reason half = over("x", proof.sector("", "-1", "x @1", by("x >")));
        rejected("overlap", "plus infinity", lemma(choose("Y", line(half)), proof.atom("x <=")));
    }
}
