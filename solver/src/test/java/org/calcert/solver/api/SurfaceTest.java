package org.calcert.solver.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a user of the module can see. */
class SurfaceTest {
    private static final String API = Solver.class.getPackageName();

    private static Path classes() throws URISyntaxException {
        return Path.of(
                Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @Test
    void onlyTheApiIsExported() throws IOException, URISyntaxException {
        try (InputStream in = Files.newInputStream(classes().resolve("module-info.class"))) {
            assertEquals(
                    List.of(API),
                    ModuleDescriptor.read(in).exports().stream()
                            .map(ModuleDescriptor.Exports::source)
                            .toList());
        }
    }

    @Test
    void noPublicSignatureNamesAnInternalType() throws Exception {
        List<String> signatures = new ArrayList<>();
        try (Stream<Path> files = Files.list(classes().resolve(API.replace('.', '/')))) {
            for (Path file : files.toList()) {
                Class<?> type =
                        Class.forName(API + "." + file.getFileName().toString().replace(".class", ""));
                Arrays.stream(type.getMethods()).forEach(method -> signatures.add(method.toGenericString()));
                Arrays.stream(type.getConstructors()).forEach(made -> signatures.add(made.toGenericString()));
                Arrays.stream(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
            }
        }
        assertTrue(signatures.contains("public void " + API + ".Solver.cancel()"));
        Pattern internal = Pattern.compile("org\\.calcert\\.(?!solver\\.api\\.)|org\\.eclipse");
        assertEquals(
                List.of(), signatures.stream().filter(internal.asPredicate()).toList());
    }
}
