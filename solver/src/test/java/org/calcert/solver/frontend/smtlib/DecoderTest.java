package org.calcert.solver.frontend.smtlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private static final String SCRIPT = """
            ; größer
            (declare-const |α 𝔸
            b| Real) (assert (= |α 𝔸
            b| 12345.5))
            (check-sat) (oops)
            (get-model)""";

    /** As a slow pipe gives them, so that every character and token is split. */
    private static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, 1);
            }
        };
    }

    @Test
    void everyWayOfSavingGivesTheSameReplies() {
        for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                    List<String> expected = List.of(
                            "sat",
                            "(error \"line 5 column 13: unknown command oops\")",
                            "(\n  (define-fun |α 𝔸" + lineEnd + "b| () Real (/ 24691.0 2.0))\n)");
                    byte[] bytes = (mark + SCRIPT.replace("\n", lineEnd)).getBytes(charset);
                    for (InputStream in : List.of(new ByteArrayInputStream(bytes), trickle(bytes))) {
                        assertEquals(expected, Scripts.replies(new Decoder(in), Scripts.session()));
                    }
                }
            }
        }
    }

    @Test
    void bytesThatAreNoUtf8AreLatin1() throws IOException {
        // A lone lead byte, a lone continuation, an overlong form, a surrogate, too large a code point, a cut-off end.
        String text =
                "gr\u00f6\u00dfer \u00a0 \u00e0\u0080\u0080 \u00ed\u00a0\u0080 \u00f4\u0090\u0080\u0080 \u00e2\u0082";
        StringWriter read = new StringWriter();
        new Decoder(trickle(text.getBytes(ISO_8859_1))).transferTo(read);
        assertEquals(text, read.toString());
    }
}
