package org.calcert.solver.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scripts among the test resources, named by their path without the extension. */
public final class Cases {
    private static final Path ROOT = Path.of("src/test/resources/cases");

    private Cases() {}

    public static List<String> names() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> ROOT.relativize(file).toString().replace(".smt2", ""))
                    .sorted()
                    .toList();
        }
    }

    public static String read(String name) {
        try {
            return Files.readString(ROOT.resolve(name + ".smt2"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The answers that the script states. */
    public static List<String> statuses(String script) {
        return Pattern.compile(":status (\\w+)")
                .matcher(script)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
