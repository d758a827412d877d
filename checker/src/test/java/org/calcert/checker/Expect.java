package org.calcert.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Assertions about results. */
final class Expect {
    /** Declarations that most of the tests' scripts share, on one line. */
    static final String DECLARE = "(declare-const x Real)(declare-const y Real)(declare-const z Real)"
            + "(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)";

    private Expect() {}

    static Result verified(Result result) {
        assertEquals(Status.VERIFIED, result.status(), result.message());
        return result;
    }

    static Rejection rejected(String rule, String reason, Result result) {
        ends(Status.REJECTED, reason, result);
        assertEquals(rule, result.rejection().rule(), result.message());
        return result.rejection();
    }

    /** Verified if there is no reason to reject. */
    static void verifiedUnless(String rule, @Nullable String reason, Result result) {
        if (reason == null) {
            verified(result);
        } else {
            rejected(rule, reason, result);
        }
    }

    static Result ends(Status status, String reason, Result result) {
        assertEquals(status, result.status(), result.message());
        assertTrue(result.message().contains(reason), result.message());
        return result;
    }

    static String resource(String name) {
        try (InputStream in = Expect.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
