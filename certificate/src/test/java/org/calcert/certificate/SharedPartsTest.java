package org.calcert.certificate;

import static org.calcert.certificate.Documents.read;
import static org.calcert.certificate.Documents.refused;
import static org.calcert.certificate.Documents.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.calcert.certificate.CertificateException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedPartsTest {
    private static final String HEAD = "{'format':'calcert-certificate','version':2,'queries':[{'version':2,'steps':[";
    private static final String EQUATION = "{'part':1,'equation':{'literal':1}}";

    private final Random random = new Random(1);

    private static Query query(List<Step> steps) {
        return new Query(List.of(), steps, new Query.Unsat(1));
    }

    private static Covering.Cell cell(Covering.Reason reason) {
        return new Covering.Cell(new Covering.Sector(null, null, Rational.ONE), false, List.of(), reason);
    }

    private int small() {
        return 1 + random.nextInt(2);
    }

    private Covering covering(int depth) {
        List<Covering.Cell> cells = new ArrayList<>();
        List<Covering.Entry> projection = new ArrayList<>();
        for (int i = small(); i > 0; i--) {
            cells.add(cell(depth == 0 ? new Covering.ByClause(small()) : new Covering.ByCovering(covering(depth - 1))));
            projection.add(
                    new Covering.Entry(Covering.Origin.DISCRIMINANT, new int[] {small()}, 0, new int[0], List.of()));
        }
        return new Covering(1, cells, projection);
    }

    private Step step(int id) {
        if (random.nextBoolean()) {
            return new Step.Cover(id, new int[0], covering(random.nextInt(5)));
        }
        return new Step.Combination(
                id,
                new int[] {-small(), -2 - small()},
                List.of(new Step.Summand(Rational.ONE, 0, new int[] {small()})),
                List.of(new Step.Equation(2 + small(), Rational.ONE, small())));
    }

    /** Version 1 spells everything out, so its text tells whether two lists of steps are equal. */
    @Test
    void sharingChangesNoStep() throws IOException {
        for (int round = 0; round < 50; round++) {
            List<Step> steps = new ArrayList<>();
            while (steps.size() <= round) {
                steps.add(step(steps.size() + 1));
            }
            for (Query copy : read(write(2, List.of(query(steps), query(steps))))) {
                assertEquals(write(1, List.of(query(steps))), write(1, List.of(query(copy.steps()))));
            }
        }
    }

    @Test
    void aRepeatedPartIsSpelledOnce() throws IOException {
        Covering.Reason reason = new Covering.ByClause(77);
        for (int i = 0; i < 10; i++) {
            reason = new Covering.ByCovering(new Covering(1, List.of(cell(reason), cell(reason)), List.of()));
        }
        String text = write(2, List.of(query(List.of(Step.covering(1, new int[0], reason)))));
        assertEquals(text.indexOf("77"), text.lastIndexOf("77"));
        assertTrue(text.length() < 1500, text);
    }

    @Test
    void aCombinationImpliesItsClause() throws IOException {
        String step =
                "{'id':1,'rule':'combination','summands':[{'coefficient':'1','factors':[-2,3,3]}],'equations':[1]}";
        String text = HEAD + EQUATION + "," + step + "],'answer':'unknown'}]}";
        assertArrayEquals(
                new int[] {2, -3, -1},
                read(text.replace('\'', '"')).get(0).steps().get(0).clause());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'part':2,'equation':{'literal':1}}                                              | not numbered in order
            {'part':1,'equation':{'literal':1},'summand':{'coefficient':'1'}}                | misplaced key
            {'part':1,'cell':{'covering':{'cells':[1]}}}                                     | no earlier shared part
            E,{'covering':{'cells':[0]}}                                                     | no earlier shared part
            E,{'covering':{'cells':[1]}}                                                     | wrong type in "cells"
            E],'answer':'unknown'},{'steps':[{'id':1,'rule':'combination','summands':[1]}    | no earlier shared part
            """)
    void malformed(String steps, String message) {
        refused(Kind.MALFORMED, message, HEAD + steps.replace("E", EQUATION));
    }

    @Test
    void onlyVersion2Shares() {
        refused(Kind.MALFORMED, "lacks the key", "{'queries':[{'answer':'unknown','steps':[" + EQUATION + "]}]}");
    }

    @Test
    void aShortTextDoesNotStandForAVastTree() {
        StringBuilder text = new StringBuilder(HEAD + "{'part':1,'cell':{'sample':'0','closed':false,'clause':1}}");
        for (int i = 1; i < 60; i++) {
            text.append(",{'part':" + (i + 1) + ",'cell':{'sample':'0','closed':false,")
                    .append("'covering':{'variable':1,'projection':[],'cells':[" + i + "," + i + "]}}}");
        }
        refused(Kind.LIMIT, "uses of shared parts", text.toString());
    }
}
