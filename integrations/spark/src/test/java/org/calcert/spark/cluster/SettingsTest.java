package org.calcert.spark.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static SparkConf of(String... args) throws IOException {
        return Settings.take("batch", new Arguments(List.of(args)));
    }

    @Test
    void anEmbeddedSparkRetriesAndStaysOnLoopback() throws IOException {
        SparkConf conf = of();
        assertEquals("local[*,5]", conf.get("spark.master"));
        assertEquals("127.0.0.1", conf.get("spark.driver.bindAddress"));
        assertEquals("false", conf.get("spark.ui.enabled"));
        assertEquals("local[3,5]", of("--jobs=3").get("spark.master"));
        assertEquals(
                "local[1,2]",
                of("--master", "local", "--conf", "spark.task.maxFailures=2").get("spark.master"));
    }

    @Test
    void aClusterGetsTheJarAndChoosesTheDriversAddress() throws IOException {
        SparkConf conf = of("--master", "yarn");
        assertEquals(WorkerJvm.jar().toUri().toString(), conf.get("spark.jars"));
        assertFalse(conf.contains("spark.driver.bindAddress"));
        assertEquals("7", of("--master=spark://localhost:7077", "--jobs", "7").get("spark.cores.max"));
    }

    @Test
    void whatIsNotSparksIsLeft() throws IOException {
        Arguments arguments = new Arguments(List.of("a", "--jobs", "2", "--out=b", "--", "--master"));
        Settings.take("batch", arguments);
        assertEquals(List.of("a", "--out=b", "--", "--master"), arguments.rest());
    }

    private static void assertRefused(String reason, String... args) {
        String message = assertThrows(IOException.class, () -> of(args)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void badOptionsAreNamed() {
        assertRefused("--master needs a value", "--master", "--jobs=2");
        assertRefused("did you mean --master?", "--mastr", "local");
        assertRefused("--jobs needs a whole number", "--jobs", "0");
        assertRefused("--jobs cannot bound the master yarn", "--master", "yarn", "--jobs", "2");
        assertRefused("--conf needs a setting", "--conf", "speculation");
    }
}
