package org.calcert.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.calcert.examples.Install.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README and the tutorial show, against the zip. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {
    private static Install install;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        install = Install.into(folder);
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Install.PROJECT.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(blocks.isEmpty(), page + " has no " + language + " block");
        return blocks;
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md"})
    void eachCommandPrintsWhatIsShown(String page) throws Exception {
        for (String shown :
                String.join("", blocks(page, "console")).substring(2).split("(?m)^\\$ ")) {
            String[] commandAndOutput = shown.split("\n", 2);
            Run run = Install.run(install.root(), Map.of(), "sh", "-c", commandAndOutput[0]);
            assertEquals(new Run(0, commandAndOutput[1], ""), run, commandAndOutput[0]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md"})
    void theProgramPrintsWhatIsShown(String page) throws Exception {
        Path source = Files.writeString(
                install.root().resolve("Shown.java"), blocks(page, "java").get(0));
        Run run = Install.run(install.root(), Map.of(), Install.JAVA, "-cp", install.jar("calcert", "solver"), source);
        assertEquals(new Run(0, blocks(page, "text").get(0), ""), run);
    }

    @Test
    void theDependencyIsTheOneThatWasBuilt() throws Exception {
        assertTrue(blocks("README.md", "xml").get(0).contains("<version>" + Install.VERSION + "</version>"));
    }
}
