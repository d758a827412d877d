package org.calcert.spark.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkEnv;

/**
 * The command with which an executor starts a worker. A file that exhausts a worker's memory or kills it leaves the
 * executor and its other tasks alone, and a worker that hangs can be killed. Its class path is our jar and nothing of the
 * cluster's.
 */
final class WorkerJvm {
    private WorkerJvm() {}

    /** With the options that the launchers give their JVM. The program is a main class and its arguments. */
    static List<String> command(List<String> program) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        try (InputStream in = Objects.requireNonNull(WorkerJvm.class.getResourceAsStream("jvm.options"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .forEach(command::add);
        }
        String own = SparkEnv.get().conf().get(Settings.WORKER_OPTIONS, "").strip();
        String all = own + " " + System.getenv("JAVA_TOOL_OPTIONS") + " " + System.getenv("JDK_JAVA_OPTIONS");
        // Two collectors are an error.
        if (!all.matches("(?s).*-XX:\\+Use\\w*GC.*")) {
            command.add("-XX:+UseSerialGC");
        }
        if (Files.isDirectory(Path.of("/sys/kernel/mm/transparent_hugepage"))) {
            command.add("-XX:+UseTransparentHugePages");
        }
        if (!own.isEmpty()) {
            command.addAll(List.of(own.split("\\s+", -1)));
        }
        command.addAll(List.of("-cp", jar().toString()));
        command.addAll(program);
        return command;
    }

    /** On an executor, the copy that Spark has fetched. */
    static Path jar() throws IOException {
        try {
            return Path.of(WorkerJvm.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException failure) {
            throw new IOException("cannot find the jar of calcert-spark: " + failure.getMessage(), failure);
        }
    }
}
