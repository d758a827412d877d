package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the command line for tests, in this JVM or as a process. */
public final class Runs {
    /** What a run left. */
    public record Run(int code, String out, String err) {}

    private Runs() {}

    public static Run run(String input, Object... args) {
        return run(input.getBytes(UTF_8), args);
    }

    public static Run run(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Exit exit = Main.run(texts(args), new Console(new ByteArrayInputStream(input), out, err, false));
        return new Run(exit.code(), out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The real program, with its error stream merged into its output, as some clients have it. */
    static Process start(List<String> javaOptions, Object... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        command.addAll(javaOptions);
        command.add(Main.class.getName());
        command.addAll(texts(args));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static List<String> texts(Object... args) {
        return Arrays.stream(args).map(String::valueOf).toList();
    }
}
