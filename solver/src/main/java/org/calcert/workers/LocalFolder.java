package org.calcert.workers;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder of this machine's file system, whose files are used in place.
 *
 * @param root its absolute path, which holds in a process with another working folder too
 */
public record LocalFolder(String name, String root) implements Folder {
    private record InPlace(Path path, Closeable held) implements Local {
        @Override
        public void store() {}

        @Override
        public void close() throws IOException {
            held.close();
        }
    }

    public LocalFolder(String name) {
        this(name, Path.of(name).toAbsolutePath().toString());
    }

    private Path resolve(String file) {
        return Path.of(root).resolve(file);
    }

    /** Links are followed, as in the checker's batch. */
    @Override
    public List<String> scripts() throws IOException {
        Path folder = Path.of(root);
        if (!Files.isDirectory(folder)) {
            throw new IOException(this + " is not a folder");
        }
        List<String> scripts = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".smt2")) {
                    scripts.add(folder.relativize(file).toString().replace(File.separatorChar, '/'));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                // The scripts of an enclosing folder are listed anyway.
                return failure instanceof FileSystemLoopException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
        Collections.sort(scripts);
        return scripts;
    }

    @Override
    public String place(String file) {
        return Path.of(name).resolve(file).toString();
    }

    @Override
    public long size(String file) {
        return Files.exists(resolve(file)) ? resolve(file).toFile().length() : -1;
    }

    @Override
    public Local open(String file) {
        return new InPlace(resolve(file), () -> {});
    }

    @Override
    public Local create(String file) throws IOException {
        makeFolderOf(file);
        return open(file);
    }

    /** The system releases the lock however this process ends. */
    @Override
    public Local lock(String file) throws IOException {
        makeFolder(Path.of(name));
        FileChannel lock =
                FileChannel.open(resolve("results.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("another batch is writing to " + this);
        }
        return new InPlace(resolve(file), lock);
    }

    @Override
    public void move(String source, String target) throws IOException {
        makeFolderOf(target);
        try {
            Files.move(resolve(source), resolve(target), StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherDevice) {
            Path beside = Files.move(resolve(source), resolve(target + ".new"), StandardCopyOption.REPLACE_EXISTING);
            Files.move(beside, resolve(target), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void makeFolderOf(String file) throws IOException {
        makeFolder(resolve(file.substring(0, file.lastIndexOf('/') + 1)));
    }

    /** Java 17 refuses to create a folder where there is a link to one. */
    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    @Override
    public void delete(String file) throws IOException {
        if (Files.isRegularFile(resolve(file))) {
            Files.deleteIfExists(resolve(file));
        }
    }

    @Override
    public void deleteFolder(String folder) throws IOException {
        if (Files.isDirectory(resolve(folder), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.list(resolve(folder))) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
            }
            // A worker of a lost executor may still write here. The next run clears what it leaves.
            resolve(folder).toFile().delete();
        }
    }

    @Override
    public String toString() {
        return Path.of(name).toString();
    }
}
