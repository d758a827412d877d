package org.calcert.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** The zip, unpacked as a user would. */
record Install(Path root) {
    static final String VERSION = System.getProperty("calcert.version");
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** What a command left. */
    record Run(int code, String out, String err) {}

    static Install into(Path parent) throws IOException, InterruptedException {
        Path zip = PROJECT.resolve("solver/target/calcert-" + VERSION + ".zip");
        assertEquals(new Run(0, "", ""), run(parent, Map.of(), JAVA.resolveSibling("jar"), "xf", zip));
        Path root = parent.resolve("calcert-" + VERSION);
        // The jar tool, unlike unzip, drops the modes.
        assertEquals(new Run(0, "", ""), run(root, Map.of(), "chmod", "-R", "+x", "bin"));
        return new Install(root);
    }

    Path jar(String program, String module) {
        return root.resolve("lib/" + program + "/calcert-" + module + "-" + VERSION + "-all.jar");
    }

    static ProcessBuilder command(Path folder, Map<String, String> environment, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
        builder.environment().keySet().removeIf(name -> name.matches("CALCERT_.*|.*JAVA.*OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile());
    }

    static Run run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path err = Files.createTempFile("calcert", ".err");
        try {
            Process process = command(folder, environment, command)
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }
}
