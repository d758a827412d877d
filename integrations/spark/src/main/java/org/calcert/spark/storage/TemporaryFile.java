package org.calcert.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of this machine that lasts until it is closed. */
record TemporaryFile(Path path) implements Closeable {
    /** An empty file whose name says, as the given one does, whether it is compressed. */
    static TemporaryFile like(String name) throws IOException {
        return new TemporaryFile(Files.createTempFile("calcert-spark", name.endsWith(".gz") ? ".json.gz" : ".tmp"));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
