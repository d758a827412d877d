package org.calcert.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with no master. */
@EnabledOnOs(OS.LINUX)
@Timeout(600)
class EmbeddedIT {
    @TempDir
    Path folder;

    private Programs programs;
    private Path scripts;
    private Path results;

    @BeforeEach
    void install() throws IOException {
        programs = new Programs(Files.createDirectory(folder.resolve("home")));
        scripts = folder.resolve("data/scripts");
        results = folder.resolve("data/results");
    }

    @AfterEach
    void stop() throws IOException, InterruptedException {
        programs.close();
    }

    @Test
    void eachKindOfBatchGoesOnFromTheOther() throws Exception {
        Batches.write(scripts, 0, 4);
        assertEquals(0, programs.calcert("batch", scripts, "--out", results).code());
        List<String> before = Files.readAllLines(results.resolve("results.jsonl"));

        Batches.write(scripts, 4, 12);
        Running spark = programs.calcertSpark("batch", scripts, "--out", results, "--jobs", 2);
        ProcessHandle frozen = spark.freezeWorkerOf(spark);
        spark.await(() -> Batches.done(results) == 11);
        Running.assertListensOnLoopback(2, spark.handle());
        assertTrue(programs.calcert("batch", scripts, "--out", results).err().contains("another batch is writing"));

        List<ProcessHandle> workers = spark.descendants();
        spark.handle().destroyForcibly();
        assertEquals("", spark.end().err());
        Running.signal("CONT", frozen);
        Running.awaitEnd(workers);

        Running.Ended last = programs.calcert("batch", scripts, "--out", results);
        assertEquals(0, last.code());
        assertTrue(last.out().endsWith("From an earlier run: 11 of these results.\n"), last.out());
        assertEquals(
                before, Files.readAllLines(results.resolve("results.jsonl")).subList(0, 4));
        assertEquals(12, Batches.lines(results).size());
        assertEquals(
                0,
                programs.calcertCheck("batch", scripts, "--certificates", results)
                        .code());
    }

    @Test
    void aFileThatEndsItsJvmCostsOnlyItself() throws Exception {
        Batches.write(scripts, 0, 4);
        Files.writeString(
                scripts.resolve("group 0/1 huge.smt2"), "(declare-const " + "x".repeat(30_000_000) + " Real)");
        String small = "spark.calcert.workerOptions=-Xmx24m -XX:+ExitOnOutOfMemoryError";
        Running spark = programs.calcertSparkWith(
                "-Dcalcert.terminal=true", "batch", scripts, "--out", results, "--jobs=1", "--conf", small);
        // The script that this one has in hand is not to blame.
        spark.freezeWorkerOf(spark).destroyForcibly();

        Running.Ended run = spark.end();
        assertEquals(4, run.code());
        assertTrue(run.out().startsWith("crashed group 0/1 huge.smt2: the worker ended with code 3"), run.out());
        assertTrue(run.err().contains("] 5/5, 4 verified"), run.err());
    }

    /** Hadoop's view file system needs no server, and here it stands for the test's own folder. */
    @Test
    void aBatchAndItsAuditWorkOnAFileSystemOfHadoop() throws Exception {
        Batches.write(scripts, 0, 5);
        List<String> mount = List.of(
                "--conf",
                "spark.hadoop.fs.viewfs.mounttable.test.link./data="
                        + folder.resolve("data").toUri());
        String data = "viewfs://test/data/";
        Running.Ended batch = programs.calcertSpark(
                        "batch", data + "scripts", "--out", data + "results", "--gzip", mount)
                .end();
        assertEquals(0, batch.code(), batch.toString());
        assertEquals(5, Batches.lines(results).size());
        assertTrue(Files.exists(results.resolve("group 1/3.smt2.json.gz")));

        Object[] audit = {"check", data + "scripts", "--certificates", data + "results", "--out", data + "audit", mount
        };
        Running.Ended checker = programs.calcertCheck("batch", scripts, "--certificates", results);
        assertEquals(0, checker.code());
        assertEquals(checker, programs.calcertSpark(audit).end());

        Files.copy(
                scripts.resolve("group 0/0.smt2"),
                scripts.resolve("group 0/2.smt2"),
                StandardCopyOption.REPLACE_EXISTING);
        checker = programs.calcertCheck("batch", scripts, "--certificates", results);
        assertEquals(
                new Running.Ended(1, checker.out() + "From an earlier run: 4 of these results.\n", ""),
                programs.calcertSpark(audit).end());
        assertEquals(
                4, Files.readAllLines(folder.resolve("data/audit/audit.jsonl")).size());
    }

    private void assertRefused(String reason, Object... args) throws Exception {
        Running.Ended run = programs.calcertSpark(args).end();
        assertEquals(2, run.code(), run.toString());
        assertTrue(run.err().contains(reason) && run.err().lines().count() == 1, run.err());
    }

    @Test
    void badUsageGetsOneLine() throws Exception {
        Batches.write(scripts, 0, 1);
        assertRefused("must be batch or check", scripts);
        assertRefused("did you mean --certificates?", "check", scripts, "--certificate", results);
        assertRefused("results: no such folder", "check", scripts, "--certificates", results);
        assertRefused("No FileSystem for scheme", "batch", "nowhere:/scripts", "--out", results);
        assertRefused("Could not parse Master URL", "batch", scripts, "--out", results, "--master", "local-ish");
    }
}
