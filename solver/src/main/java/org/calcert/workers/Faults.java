package org.calcert.workers;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the failures of a file system into words. Java's own often give only the file's name. */
public final class Faults {
    private Faults() {}

    /** The place and the cause. */
    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file";
        }
        // Hadoop adds the stack trace of its server.
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    public static String reading(Folder folder, String file, IOException failure) {
        return "cannot read " + folder.place(file) + ": " + cause(failure);
    }

    public static String writing(Folder folder, String file, IOException failure) {
        return "cannot write " + folder.place(file) + ": " + cause(failure);
    }

    private static String cause(IOException failure) {
        return failure instanceof FileSystemException known && known.getReason() != null
                ? known.getReason()
                : describe(failure);
    }
}
