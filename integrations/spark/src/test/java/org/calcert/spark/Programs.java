package org.calcert.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Starts the programs from the jars that this build has made, and stops them all at the end. */
final class Programs implements AutoCloseable {
    static final Path TARGET = Path.of("target").toAbsolutePath();

    /** Java then asks no name server, not even for this machine's own name. */
    static final String NO_DNS = "-Djdk.net.hosts.file=/etc/hosts";

    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final String VERSION = System.getProperty("calcert.version");
    private static final String JAVA_HOME = System.getProperty("java.home");

    private final Path home;
    private final List<Running> running = new CopyOnWriteArrayList<>();

    /** The folder becomes both an installation of the launcher, which then builds nothing, and Spark's home. */
    Programs(Path home) throws IOException {
        this.home = home;
        for (String file : List.of("bin/calcert-spark", "libexec/prepare.sh", "libexec/spark.options")) {
            Files.createDirectories(home.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createSymbolicLink(Files.createDirectory(home.resolve("lib")).resolve("calcert-spark"), TARGET);
        Files.createSymbolicLink(home.resolve("jars"), TARGET.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        Files.createDirectory(home.resolve("tmp"));
    }

    static Path jar(String command) {
        return TARGET.resolve("calcert-spark-" + VERSION + "-" + command + ".jar");
    }

    Running.Ended calcert(Object... args) throws IOException, InterruptedException {
        return alone("solver", args);
    }

    Running.Ended calcertCheck(Object... args) throws IOException, InterruptedException {
        return alone("checker", args);
    }

    private Running.Ended alone(String module, Object... args) throws IOException, InterruptedException {
        Path jar = ROOT.resolve(module + "/target/calcert-" + module + "-" + VERSION + "-all.jar");
        return start(Map.of(), List.of(JAVA_HOME + "/bin/java", "-XX:TieredStopAtLevel=1", "-jar", jar), args)
                .end();
    }

    Running calcertSpark(Object... args) throws IOException {
        return calcertSparkWith("", args);
    }

    /** With options for the driver's JVM. */
    Running calcertSparkWith(String options, Object... args) throws IOException {
        Map<String, String> variables = Map.of("CALCERT_SPARK_OPTS", temporaryFolder() + " " + NO_DNS + " " + options);
        return start(variables, List.of(home.resolve("bin/calcert-spark")), args);
    }

    /** A main class with Spark's jars and the tests' classes, but nothing of Calcert's, and no Gson. */
    Running onSpark(Object... mainAndArgs) throws IOException {
        Map<String, String> variables = Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "localhost",
                "SPARK_LOCAL_DIRS", home.resolve("tmp").toString());
        List<Object> java = List.of(
                JAVA_HOME + "/bin/java",
                "@" + home.resolve("libexec/spark.options"),
                "-XX:+UseSerialGC",
                temporaryFolder(),
                NO_DNS,
                "-cp",
                TARGET.resolve("jars") + "/*:" + TARGET.resolve("test-classes"));
        return start(variables, java, mainAndArgs);
    }

    /** A process that is killed leaves its temporary files. */
    private String temporaryFolder() {
        return "-Djava.io.tmpdir=" + home.resolve("tmp");
    }

    private Running start(Map<String, String> variables, List<Object> command, Object... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(args))
                .flatMap(arg -> arg instanceof List<?> several ? several.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toList());
        // The user's own settings could lead to a real cluster.
        builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN|CALCERT)_.*"));
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().putAll(variables);
        Running started = new Running(builder.directory(home.toFile()), home);
        running.add(started);
        return started;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        for (Running each : running) {
            each.close();
        }
        Files.delete(home.resolve("jars"));
        Files.delete(home.resolve("lib/calcert-spark"));
    }
}
