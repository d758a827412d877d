package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calcert.checker.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceTest {
    private static final List<String> ODD_NAMES = List.of(
            "1",
            "2",
            "1.0",
            "1.00",
            "2.0",
            "0.0",
            "0.5",
            "-5",
            "1E-7",
            "1.",
            "",
            " ",
            "a b",
            "a\nb",
            "a;b",
            "a\"b",
            "#",
            "a #",
            "#b1",
            "(",
            ":named",
            "t!1",
            "t!2",
            "let",
            "!",
            "_",
            "é",
            "\uFEFF",
            "\uFFFD",
            "\u2028",
            "𝑥",
            "abs",
            "min",
            "sqrt",
            "^",
            "pow",
            "implies",
            "if",
            "root-obj",
            "root-of-with-interval",
            "coeffs",
            "x",
            "Real",
            "push");

    private final Solver solver = new Solver();
    private final RealTerm u = solver.real("u");
    private final RealTerm v = solver.real("v");

    private static int version(Evidence evidence) {
        return JsonParser.parseString(evidence.certificate())
                .getAsJsonObject()
                .get("version")
                .getAsInt();
    }

    private static String verdicts(Evidence evidence) {
        return Checker.check(evidence.script(), evidence.certificate())
                .verdicts()
                .toString();
    }

    private static void assertVerifies(int version, Evidence evidence) {
        var checked = Checker.check(evidence.script(), evidence.certificate());
        assertEquals("", checked.message(), evidence.script());
        assertEquals(version, version(evidence), evidence.script());
    }

    @Test
    void aWrongOrMissingAnswerIsNotVerified() {
        Evidence sat = solver.check(u.gt(0)).evidence();
        sat.verify();
        Evidence forged = new Evidence(sat.script().replace(">", "<"), sat.certificate());
        NotVerifiedException rejection = assertThrows(NotVerifiedException.class, forged::verify);
        assertTrue(rejection.isRejected());
        assertEquals(forged, rejection.evidence());
        Evidence longer = new Evidence(sat.script() + "(check-sat)", sat.certificate());
        assertFalse(assertThrows(NotVerifiedException.class, longer::verify).isRejected());
    }

    @Test
    void evidenceIsSerializable() throws IOException, ClassNotFoundException {
        Evidence evidence = solver.check(u.pow(2).lt(0)).evidence();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(evidence);
        }
        assertEquals(evidence, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }

    @Test
    void anyNameHasEvidenceOfTheLowestVersion() {
        RealTerm root = RealTerm.of(
                ((Result.Sat) solver.check(u.pow(2).eq(2), u.gt(0))).model().value(u));
        for (String name : ODD_NAMES) {
            Solver named = new Solver();
            Recording recording = named.record();
            named.add(u.plus(1).pow(2).eq(v.plus(2)));
            named.check();
            RealTerm odd = named.real(name);
            BoolTerm plain = odd.abs().plus(1).pow(2).min(2).gt(RealTerm.of(1, 2));
            assertVerifies(1, named.check(plain).evidence());
            named.check(odd.sqrt().eq(root));
            named.push();
            named.add(odd.gt(0).and(odd.sqrt().eq(root)));
            assertVerifies(2, named.check(odd.ne(2)).evidence());
            assertVerifies(2, recording.evidence());
            named.reset();
            named.add(name, u.pow(2).plus(2).lt(1));
            assertVerifies(1, named.check().evidence());
        }
    }

    @Test
    void aRecordingPrintsEachAssertionOnce() {
        solver.add(u.gt(0));
        Recording recording = solver.record();
        solver.check();
        solver.push();
        solver.add("low", u.lt(v));
        solver.check(v.lt(0));
        solver.setWorkLimit(1);
        assertInstanceOf(
                Result.Unknown.class, solver.check(u.pow(3).plus(v.pow(3)).eq(5)));
        solver.setWorkLimit(0);
        solver.pop();
        solver.check(solver.bool("low"));
        solver.reset();
        solver.add(solver.bool("u"));
        solver.check();
        Evidence all = recording.evidence();
        solver.check();
        assertEquals(all, recording.evidence());
        assertEquals("""
                (set-logic NRA)
                (push 1)
                (declare-const u Real)
                (assert (> u 0.0))
                (check-sat)
                (push 1)
                (declare-const v Real)
                (assert (! (< u v) :named low))
                (check-sat-assuming ((< v 0.0)))
                (pop 1)
                (push 1)
                (declare-const low Bool)
                (check-sat-assuming (low))
                (pop 1)
                (pop 1)
                (push 1)
                (declare-const u Bool)
                (assert u)
                (check-sat)
                """, all.script());
        assertEquals("[verified sat, verified unsat, verified sat, verified sat]", verdicts(all));
        assertVerifies(1, all);
    }

    @Test
    void aRecordingInFilesCanBeCheckedBeforeItEnds(@TempDir Path folder) throws IOException {
        Path script = folder.resolve("loop.smt2");
        Path certificate = folder.resolve("loop.json");
        try (Recording unused = solver.record(script, certificate)) {
            assertInstanceOf(Result.Unsat.class, solver.check(u.pow(2).lt(0)));
            assertEquals(
                    "[verified unsat]",
                    verdicts(new Evidence(Files.readString(script), Files.readString(certificate))));
            solver.check(u.pow(2).eq(3));
        }
        assertVerifies(1, new Evidence(Files.readString(script), Files.readString(certificate)));
        assertThrows(IOException.class, () -> solver.record(script, folder.resolve("missing/loop.json")));
        assertThrows(IllegalArgumentException.class, () -> solver.record(script, script));
    }
}
