package org.calcert.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers. The last test kills one. */
@EnabledOnOs(OS.LINUX)
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final int FILES = 32;

    /** No task starts before both executors are there, so each gets one. */
    private static final List<String> BOTH_EXECUTORS = List.of(
            "--conf", "spark.cores.max=2",
            "--conf", "spark.scheduler.minRegisteredResourcesRatio=1",
            "--conf", "spark.scheduler.maxRegisteredResourcesWaitingTime=10min",
            "--conf", "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + Programs.NO_DNS);

    @TempDir
    static Path folder;

    private static Programs programs;
    private static Running master;
    private static String url;
    private static Running first;
    private static Running second;
    private static Path scripts;
    private static Path reference;
    private static Running.Ended expected;

    @BeforeAll
    @Timeout(600)
    static void startTheCluster() throws Exception {
        programs = new Programs(Files.createDirectory(folder.resolve("home")));
        master = programs.onSpark(Daemon.class.getName());
        master.await(() -> master.out().endsWith("\n"));
        url = master.out().strip();
        // Spark speculates only on a host of another name.
        first = programs.onSpark(Daemon.class.getName(), url, "127.0.0.1", folder.resolve("first"));
        second = programs.onSpark(Daemon.class.getName(), url, "localhost", folder.resolve("second"));

        scripts = folder.resolve("scripts");
        Batches.write(scripts, 0, FILES - 2);
        Files.writeString(scripts.resolve("skipped.smt2"), "(assert y) (check-sat)");
        Files.writeString(scripts.resolve("no query.smt2"), "(assert true)");
        reference = folder.resolve("reference");
        expected = programs.calcert("batch", scripts, "--out", reference);
        assertEquals(3, expected.code(), expected.toString());
        assertEquals(FILES, Batches.lines(reference).size());
    }

    @AfterAll
    static void stopTheCluster() throws IOException, InterruptedException {
        programs.close();
    }

    private static void assertAsOnOneMachine(Running.Ended run, Path results) throws Exception {
        assertEquals(expected.code(), run.code(), run.toString());
        assertEquals(Batches.withoutTimes(expected.out()), Batches.withoutTimes(run.out()));
        assertEquals(Batches.lines(reference), Batches.lines(results));
        assertEquals(Batches.files(reference), Batches.files(results));
        String checked = programs.calcertCheck("batch", scripts, "--certificates", results)
                .out();
        assertTrue(checked.endsWith("32 scripts, 30 verified, 0 rejected, 0 unreadable, 2 incomplete\n"), checked);
    }

    @Test
    @Order(1)
    void anAuditSaysWhatTheCheckerSaysWithoutTheSolver() throws Exception {
        Path forged = folder.resolve("forged");
        for (Path file : Batches.files(reference).keySet()) {
            Files.createDirectories(forged.resolve(file).getParent());
            Files.copy(reference.resolve(file), forged.resolve(file));
        }
        Path group = forged.resolve("group 0");
        Files.move(group.resolve("0.smt2.json"), group.resolve("2.smt2.json"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(group.resolve("4.smt2.json"), "no certificate");

        Running.Ended checker = programs.calcertCheck("batch", scripts, "--certificates", forged);
        assertTrue(checker.out().endsWith("27 verified, 1 rejected, 1 unreadable, 3 incomplete\n"), checker.out());
        assertEquals(
                checker,
                programs.calcertSpark("check", scripts, "--certificates", forged, "--master", url, BOTH_EXECUTORS)
                        .end());

        List<Path> fetched;
        try (Stream<Path> files = Files.walk(folder.resolve("first"))) {
            fetched = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        assertEquals(
                List.of(Programs.jar("check").getFileName()),
                fetched.stream().map(Path::getFileName).toList());
        try (ZipFile jar = new ZipFile(fetched.get(0).toFile())) {
            Set<String> packages = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("org/calcert/(\\w+)/.*", "$1"))
                    .collect(Collectors.toSet());
            assertEquals(Set.of("certificate", "checker", "relocated", "spark", "workers"), packages);
        }
    }

    @Test
    @Order(2)
    void aSpeculativeTaskOvertakesOneThatIsStuck() throws Exception {
        Path results = folder.resolve("speculated");
        Running batch = programs.calcertSpark(
                "batch",
                scripts,
                "--out",
                results,
                "--master",
                url,
                "--conf",
                "spark.speculation=true",
                BOTH_EXECUTORS);
        batch.freezeWorkerOf(first);
        Running.Ended run = batch.end();
        assertEquals("", run.err());
        assertAsOnOneMachine(run, results);
    }

    @Test
    @Order(3)
    void aWorkerThatIsKilledInMidRunCostsNoResult() throws Exception {
        Running.awaitEnd(first.descendants());
        Path results = folder.resolve("results");
        Running batch = programs.onSpark(
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                BOTH_EXECUTORS,
                Programs.jar("batch"),
                "batch",
                scripts,
                "--out",
                results);
        ProcessHandle frozen = batch.freezeWorkerOf(first);
        batch.await(() -> Batches.done(results) >= FILES / 4);
        for (Running daemon : List.of(master, first, second)) {
            Running.assertListensOnLoopback(1, daemon.handle());
        }
        Running.assertListensOnLoopback(2, batch.handle());

        List<ProcessHandle> orphans = first.descendants();
        first.handle().destroyForcibly();
        Running.awaitEnd(
                orphans.stream().filter(orphan -> !orphan.equals(frozen)).toList());
        // Its script is solved once more elsewhere, while this JVM may still write.
        Running.signal("CONT", frozen);
        Running.awaitEnd(orphans);
        assertAsOnOneMachine(batch.end(), results);
    }
}
