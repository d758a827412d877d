package org.calcert.checker;

import static org.calcert.checker.Expect.verified;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates of version 1 that take a careless algebra far beyond the limit on work. */
class TowerTest {
    @ParameterizedTest
    @ValueSource(strings = {"four-points", "multiple-roots"})
    void isVerified(String name) throws URISyntaxException {
        Path script =
                Path.of(TowerTest.class.getResource("/towers/" + name + ".smt2").toURI());
        verified(Checker.check(script, Path.of(script + ".json.gz")));
    }
}
