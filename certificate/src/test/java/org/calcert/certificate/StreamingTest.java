package org.calcert.certificate;

import static org.calcert.certificate.Documents.read;
import static org.calcert.certificate.Documents.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.calcert.certificate.CertificateException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
    private static final String HEAD = "{'format':'calcert-certificate','version':1,'queries':[";
    private static final Query UNKNOWN = new Query(List.of(), List.of(), new Query.Unknown("a \"reason\"\n"));

    @Test
    void eachQueryIsFlushedAndCloseFinishes() throws IOException {
        StringWriter text = new StringWriter();
        CertificateWriter out = new CertificateWriter(text);
        out.write(UNKNOWN);
        out.write(UNKNOWN);
        CertificateException cut = assertThrows(CertificateException.class, () -> read(text.toString()));
        assertEquals("the certificate is cut off after 2 complete queries", cut.getMessage());
        out.close();
        out.close();
        assertEquals(List.of(UNKNOWN, UNKNOWN), read(text.toString()));
        assertThrows(IOException.class, () -> out.write(UNKNOWN));
    }

    @Test
    void nothingIsAppendedAfterAFailedWrite() throws IOException {
        ByteArrayOutputStream disk = new ByteArrayOutputStream() {
            private int flushes;

            @Override
            public void flush() throws IOException {
                if (++flushes == 2) {
                    throw new IOException("the disk is full");
                }
            }
        };
        try (CertificateWriter out = new CertificateWriter(disk)) {
            assertThrows(IOException.class, () -> out.write(UNKNOWN));
            assertThrows(IOException.class, () -> out.write(UNKNOWN));
        }
        assertEquals(
                Kind.CUT_OFF,
                assertThrows(CertificateException.class, () -> read(disk.toString(StandardCharsets.UTF_8)))
                        .kind());
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void deepCoveringsNeedNoDeepStack(int version) throws IOException {
        Covering covering = new Covering(1, List.of(), List.of());
        for (int i = 0; i < 9000; i++) {
            Covering.Extent line = new Covering.Sector(null, null, Rational.ONE);
            covering = new Covering(
                    1,
                    List.of(new Covering.Cell(line, false, List.of(), new Covering.ByCovering(covering))),
                    List.of());
        }
        StringWriter text = new StringWriter();
        try (CertificateWriter out = new CertificateWriter(text, version)) {
            out.write(new Query(List.of(), List.of(new Step.Cover(1, new int[0], covering)), new Query.Unsat(1)));
        }
        Covering copy = ((Step.Cover) read(text.toString()).get(0).steps().get(0)).covering();
        assertEquals(
                9000,
                Stream.iterate(
                                copy,
                                c -> !c.cells().isEmpty(),
                                c -> ((Covering.ByCovering) c.cells().get(0).reason()).covering())
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'answer':'unknown','answer':'unknown'}]}                           | repeated key "answer"
            {'steps':[],'steps':[],'answer':'unknown'}]}                        | repeated key "steps"
            {'steps':[{'id':1,'id':1}]}]}                                       | repeated key "id"
            {'steps':[{'id':1,'\\u0069d':1}]}]}                                 | repeated key "id"
            ],'queries':[]}                                                     | repeated key "queries"
            {'answer':'unknown','refutation':1}]}                               | misplaced key "refutation"
            {'answer':'unsat'}]}                                                | missing key "refutation" at line 1
            {'answer':'unsat','refutation':'1'}]}                               | wrong type
            {'answer':'unsat','refutation':1.5}]}                               | integer
            {'answer':'unsat','refutation':4294967297}]}                        | integer
            {'answer':'unknown','reason':null}]}                                | null
            {'answer':'maybe'}]}                                                | unknown answer
            {'steps':[{'id':1,'rule':'trusted','clause':[]}]}]}                 | unknown rule
            {'definitions':[{'id':1,'kind':'xor','args':[1]}]}]}                | number of elements
            {'definitions':[{'id':1,'kind':'polynomial','terms':[['1',1]]}]}]}  | pairs
            {'definitions':[{'id':1,'kind':'polynomial','terms':[['1/0']]}]}]}  | denominator
            {'answer':'unknown'},]}                                             | invalid JSON
            /* comment */]}                                                     | invalid JSON
            ]} {}                                                               | invalid JSON
            """)
    void theReaderIsStrict(String rest, String message) {
        refused(Kind.MALFORMED, message, HEAD + rest);
    }

    @Test
    void theHeaderIsChecked() {
        refused(Kind.MALFORMED, "empty", " ");
        refused(Kind.MALFORMED, "not a certificate", "[]");
        refused(Kind.MALFORMED, "not a certificate", "{'format':'other'}");
        refused(Kind.MALFORMED, "missing key \"version\"", "{'format':'calcert-certificate','queries':[]}");
        refused(Kind.MALFORMED, "no such version", "{'version':0}");
        refused(Kind.NEWER_VERSION, "version 4", "{'version':4}");
        refused(Kind.NEWER_VERSION, "version 4", "{'queries':[{'steps':[{'id':1,'rule':'new'},{}]}],'version':4}");
    }

    @Test
    void limits() {
        refused(Kind.LIMIT, "nests", HEAD + "{'model':" + "[".repeat(100_000));
        refused(
                Kind.LIMIT,
                "rational",
                HEAD + "{'definitions':[{'id':1,'kind':'polynomial','terms':[['" + "1".repeat(700_000) + "']]}");
    }

    @Test
    void rationals() {
        for (String text : List.of("0", "-22/7", "9999999999999999999", "1234567890".repeat(999) + "/3")) {
            assertEquals(text, Rational.parse(text).toString());
        }
        for (String text : List.of("", "-", "+1", "1/", "1/-2", "1.5", "1/2/3", " 1", "\u0661")) {
            assertThrows(IllegalArgumentException.class, () -> Rational.parse(text));
        }
    }
}
