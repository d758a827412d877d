package org.calcert.solver.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A program written against a release goes on compiling and linking. The list of a release never changes. */
public class ReleasedSignaturesTest {
    @Test
    void nothingThatTheFirstReleaseExportedHasGone() throws Exception {
        List<String> released;
        try (InputStream in = getClass().getResourceAsStream("signatures-1.0.0.txt")) {
            released =
                    new ArrayList<>(new String(in.readAllBytes(), UTF_8).lines().toList());
        }
        for (String library : List.of("certificate.", "checker.", "solver.api.")) {
            assertTrue(released.stream().anyMatch(line -> line.startsWith(library)), library);
        }
        released.removeAll(Signatures.exported());
        assertEquals(List.of(), released, "exported by release 1.0.0, and now missing or changed");
    }

    public static class Before {
        public Before(int size) {}

        public void kept() {}

        public void removed() {}

        public void hidden() {}

        public void madeStatic() {}

        public void madeToThrow() {}

        public void madeAnArray(int... values) {}

        public List<String> retyped() {
            return List.of();
        }
    }

    public static class Base {
        public void kept() {}
    }

    public static final class After extends Base {
        public After(long size) {}

        public void added() {}

        void hidden() {}

        public static void madeStatic() {}

        public void madeToThrow() throws IOException {}

        public void madeAnArray(int[] values) {}

        public List<Integer> retyped() {
            return List.of();
        }
    }

    private static Set<String> facts(Class<?> type) {
        return Signatures.of(type).stream().map(line -> line.split(": ")[1]).collect(Collectors.toSet());
    }

    @Test
    void eachKindOfBreakingChangeLosesALine() {
        Set<String> after = facts(After.class);
        assertEquals(
                Set.of(
                        "can be extended",
                        "new(int)",
                        "void removed()",
                        "void hidden()",
                        "void madeStatic()",
                        "void madeToThrow()",
                        "void madeAnArray(int[]...)",
                        "java.util.List<String> retyped()"),
                facts(Before.class).stream()
                        .filter(fact -> !after.contains(fact))
                        .collect(Collectors.toSet()));
    }
}
