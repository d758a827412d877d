package org.calcert.workers;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * The folder of a batch's scripts or of its results, which need not be on this machine. A file is named by its path from
 * the folder, with slashes. {@code toString} names the folder as the user did.
 */
public interface Folder extends Serializable {
    /** A file of this machine that stands for one in the folder until it is closed. It may be that very file. */
    interface Local extends Closeable {
        Path path();

        /** Has what was written to the path go to the folder. */
        void store() throws IOException;
    }

    /** The {@code .smt2} files at any depth, sorted. */
    List<String> scripts() throws IOException;

    /** The file's whole name, for messages. */
    String place(String file);

    /** -1 for a file that is missing. */
    long size(String file) throws IOException;

    /** For reading. */
    Local open(String file) throws IOException;

    /** For writing. The file is whole once {@link Local#store} has returned. */
    Local create(String file) throws IOException;

    /**
     * For reading and changing, with the folder closed to other batches meanwhile. The folder is made if it is missing,
     * and the file is not. Changes may reach the folder some time after {@link Local#store}, at the latest on closing.
     */
    Local lock(String file) throws IOException;

    /** Replaces the target, of which no reader ever sees a part. */
    void move(String source, String target) throws IOException;

    /** Deletes a file if it is there. */
    void delete(String file) throws IOException;

    /** Deletes a folder of files if it is there. */
    void deleteFolder(String name) throws IOException;
}
