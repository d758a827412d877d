package org.calcert.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.calcert.examples.Install.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, its launchers and the jars. */
@DisabledOnOs(OS.WINDOWS)
class PackagesIT {
    private static final Run UNSAT = new Run(0, "unsat\n", "");

    private static Install install;
    private static Path calcert;
    private static Path spheres;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        install = Install.into(Files.createDirectory(parent.resolve("my tools")));
        calcert = install.root().resolve("bin/calcert");
        spheres = install.root().resolve("examples/problems/spheres.smt2");
    }

    @Test
    void launchersWorkThroughChainsOfLinksFromAnyFolder() throws Exception {
        Path linked = Files.createSymbolicLink(
                folder.resolve("linked bin"), install.root().resolve("bin"));
        Files.createSymbolicLink(folder.resolve("first"), Path.of("linked bin/calcert"));
        Files.createSymbolicLink(folder.resolve("solve"), Path.of("first"));
        Files.copy(spheres, folder.resolve("a * b.smt2"));
        assertEquals(UNSAT, Install.run(folder, Map.of(), "sh", "solve", "--certificate", "a b.json", "a * b.smt2"));
        assertEquals(
                new Run(0, "verified unsat\n", ""),
                Install.run(folder, Map.of(), "./linked bin/calcert-check", "a * b.smt2", "a b.json"));
        Files.delete(linked);
    }

    @Test
    void ourClassesAndTheLibrariesComeFromTheArchive() throws Exception {
        Map<String, String> logged = Map.of("CALCERT_OPTS", "-Xlog:class+load:file=loaded");
        // Java 17 does not archive the classes of a jar whose path has a space.
        assertEquals(
                UNSAT, Install.run(folder, logged, Install.into(folder).root().resolve("bin/calcert"), spheres));
        List<String> loaded = Files.readAllLines(folder.resolve("loaded"));
        for (String name : List.of(" org.calcert.solver.search.covering.", " org.eclipse.collections.")) {
            assertTrue(loaded.stream().anyMatch(line -> line.contains(name) && line.contains("shared objects")), name);
        }
    }

    @Test
    void aDamagedArchiveIsPassedOverInSilence() throws Exception {
        Path damaged = Files.writeString(folder.resolve("damaged.jsa"), "no archive");
        Map<String, String> options = Map.of("CALCERT_OPTS", "-XX:SharedArchiveFile=" + damaged);
        assertEquals(UNSAT, Install.run(folder, options, calcert, spheres));
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        assertEquals(UNSAT, Install.run(folder, Map.of("CALCERT_OPTS", "-Xmx32m -XX:+UseG1GC"), calcert, spheres));
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        assertEquals(
                new Run(2, "", "calcert: JAVA_HOME is " + folder + ", which has no bin/java\n"),
                Install.run(folder, Map.of("JAVA_HOME", folder.toString()), calcert, spheres));
    }

    @Test
    void aSignalToTheLauncherReachesTheSolver() throws Exception {
        Process process = Install.command(folder, Map.of(), calcert, "--certificate", "proof.json")
                .start();
        process.outputWriter(UTF_8).append("(check-sat)").flush();
        assertEquals("sat", process.inputReader(UTF_8).readLine());
        process.toHandle().destroy();
        assertEquals(143, process.waitFor());
        Files.writeString(folder.resolve("a.smt2"), "(check-sat)");
        assertEquals(
                new Run(0, "verified sat\n", ""),
                Install.run(folder, Map.of(), calcert.resolveSibling("calcert-check"), "a.smt2", "proof.json"));
    }

    @Test
    void theCheckersJarRunsAloneAndAcceptsTheTrainingCertificate() throws Exception {
        Path jar = Files.copy(install.jar("calcert-check", "checker"), folder.resolve("checker.jar"));
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            assertFalse(entries.stream().anyMatch(entry -> entry.getName().startsWith("org/calcert/solver")));
            assertNotNull(entries.getEntry("META-INF/NOTICE"));
        }
        Path libexec = install.root().resolve("libexec");
        Run run = Install.run(libexec, Map.of(), Install.JAVA, "-jar", jar, "training.smt2", "training.json");
        assertEquals(0, run.code(), run.err());
    }

    @Test
    void librariesComeWithSourcesAndJavadoc() throws Exception {
        Map<String, String> classes = Map.of("solver", "solver/api/Solver", "checker", "checker/Checker");
        for (Map.Entry<String, String> module : classes.entrySet()) {
            String name = module.getKey();
            String stem = Install.PROJECT + "/" + name + "/target/calcert-" + name + "-" + Install.VERSION;
            try (ZipFile sources = new ZipFile(stem + "-sources.jar");
                    ZipFile javadoc = new ZipFile(stem + "-javadoc.jar")) {
                assertNotNull(sources.getEntry("org/calcert/" + module.getValue() + ".java"));
                assertTrue(javadoc.stream().anyMatch(entry -> entry.getName().endsWith(module.getValue() + ".html")));
            }
        }
    }
}
