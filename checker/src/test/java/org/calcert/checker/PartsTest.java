package org.calcert.checker;

import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.resource;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker fails closed, and what it says that a check relied on is all that it relied on. */
class PartsTest {
    private static final Path SOURCES = Path.of("src/main/java/org/calcert/checker");

    private static Result check(String script, String json, PartTable parts) throws IOException {
        return new Audit(new Text(script), new Findings(null), false, parts)
                .run(new CertificateReader(new StringReader(json)));
    }

    @Test
    void aKindThatNoPartHasIsRejected() {
        record NewKind() {}
        Violation violation = assertThrows(Violation.class, () -> new PartTable(null).owner(new NewKind()));
        assertEquals("no part of the checker has this kind, rule or answer", violation.getMessage());
    }

    @Test
    void aPartRejectsWhatItDoesNotImplement() {
        Part greedy = new Part("greedy") {
            @Override
            public boolean has(Object record) {
                return true;
            }
        };
        Definitions definitions = new Definitions(new Formulas(), new PartTable(null));
        assertThrows(Violation.class, () -> greedy.define(new Definition.True(1), definitions));
        assertThrows(
                Violation.class,
                () -> greedy.verify(new Step.Input(1, of()), new Clause(of()), definitions, new Lemmas()));
        assertThrows(Violation.class, () -> new PartTable(null).use(greedy.getClass()));
    }

    @ParameterizedTest
    @MethodSource("org.calcert.checker.FormatTest#samples")
    void theListedPartsSufficeAndEachIsNeeded(String name) throws IOException {
        String script = resource(name + ".smt2");
        String json = resource(name + ".smt2.json");
        PartTable all = new PartTable(null);
        verified(check(script, json, all));
        Set<String> used = all.used().keySet();
        verified(check(script, json, new PartTable(used)));
        for (String part : used) {
            Set<String> others = new HashSet<>(all.names());
            others.remove(part);
            if (!part.equals(PartTable.KERNEL)) {
                rejected("part", "needs the part " + part, check(script, json, new PartTable(others)));
            }
        }
    }

    @Test
    void aDefinitionAloneNeedsItsPart() throws IOException {
        Proof proof = new Proof();
        proof.sqrt("2");
        rejected(
                "part",
                "needs the part partial",
                check("(check-sat)", proof.sat(of()).json(), new PartTable(Set.of("models"))));
    }

    /** A part that reads a term could misread it, even if the certificate then has no use for that part. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (> (/ 1 2) (abs 3)));               kernel
            (declare-const n Int)(assert (> n 0));      kernel
            (assert (> (/ 1 0) 0));                     kernel partial
            (assert (> (^ 2 0.5) 0));                   kernel partial
            (assert (> (mod 7 2) 0));                   kernel integers
            (assert ((_ divisible 2) 7));               kernel integers
            (assert (forall ((p Bool)) p));             kernel quantifiers
            (assert (> (root-obj (- x 1) 1) 0));        kernel algebraic
            (declare-sort U 0);                         kernel functions
            (declare-fun f (Real) Real);                kernel functions
            """)
    void readingTheScriptCountsToo(String commands, String expected) throws IOException {
        Proof proof = new Proof();
        PartTable parts = new PartTable(null);
        verified(check(
                commands + "(assert false)(check-sat)",
                proof.unsat(proof.input()).json(),
                parts));
        assertEquals(expected, String.join(" ", parts.used().keySet()));
    }

    /** So they reach a part only through the table, which counts it. */
    @Test
    void theKernelAndTheReaderNameNoPart() throws IOException {
        Pattern part = Pattern.compile("org\\.calcert\\.checker\\.(part|table)\\b");
        for (String name : List.of("formula", "proof", "script", "algebra", "interval", "limit")) {
            try (Stream<Path> files = Files.list(SOURCES.resolve(name))) {
                for (Path file : files.toList()) {
                    assertFalse(part.matcher(Files.readString(file)).find(), file.toString());
                }
            }
        }
    }
}
