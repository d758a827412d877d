package org.calcert.spark.storage;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.util.SerializableConfiguration;
import org.calcert.spark.cluster.Causes;
import org.calcert.workers.Folder;
import org.calcert.workers.LocalFolder;
import org.jspecify.annotations.Nullable;

/** A folder of a Hadoop file system. Workers know only local files, so they get copies. */
public final class RemoteFolder implements Folder {
    private static final long serialVersionUID = 1L;

    private static final Duration LEASE = Duration.ofSeconds(30);

    private interface Storing {
        void run() throws IOException;
    }

    private record Copy(java.nio.file.Path path, Storing storing, Closeable held) implements Local {
        @Override
        public void store() throws IOException {
            storing.run();
        }

        @Override
        public void close() throws IOException {
            held.close();
        }
    }

    private final URI root;
    private final SerializableConfiguration conf;

    RemoteFolder(String name, Configuration conf) throws IOException {
        try {
            Path path = new Path(name);
            this.root = path.getFileSystem(conf).makeQualified(path).toUri();
        } catch (IOException | RuntimeException | LinkageError failure) {
            // A connector whose jar is missing shows as an unchecked exception.
            throw new IOException("cannot reach " + name + ": " + Causes.of(failure), failure);
        }
        this.conf = new SerializableConfiguration(conf);
    }

    /**
     * The folder with this URL, or this path of Hadoop's default file system. Local files are used directly: Hadoop's own
     * class for them would add checksum files, refuse a name with a colon, and start a process for each file that it writes.
     */
    public static Folder orLocal(String name, Configuration conf) throws IOException {
        if (name.startsWith("file:/")) {
            return new LocalFolder(new Path(name).toUri().getPath());
        }
        boolean isUrl = name.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
        return !isUrl && "file".equals(FileSystem.getDefaultUri(conf).getScheme())
                ? new LocalFolder(name)
                : new RemoteFolder(name, conf);
    }

    /** Hadoop keeps one instance for each file system. */
    private FileSystem system() throws IOException {
        return FileSystem.get(root, conf.value());
    }

    private Path path(String file) {
        return new Path(root.getScheme(), root.getAuthority(), root.getPath() + "/" + file);
    }

    @Override
    public String place(String file) {
        return path(file).toString();
    }

    private @Nullable FileStatus status(String file) throws IOException {
        try {
            return system().getFileStatus(path(file));
        } catch (FileNotFoundException missing) {
            return null;
        }
    }

    boolean exists(String file) throws IOException {
        return status(file) != null;
    }

    /** The empty name is the folder itself. */
    private boolean isFolder(String file) throws IOException {
        FileStatus status = status(file);
        return status != null && status.isDirectory();
    }

    @Override
    public long size(String file) throws IOException {
        FileStatus status = status(file);
        return status == null ? -1 : status.getLen();
    }

    @Override
    public List<String> scripts() throws IOException {
        if (!isFolder("")) {
            throw new IOException(this + " is not a folder");
        }
        int prefix = root.getPath().replaceFirst("/$", "").length() + 1;
        List<String> files = new ArrayList<>();
        RemoteIterator<LocatedFileStatus> listing = system().listFiles(path(""), true);
        while (listing.hasNext()) {
            String path = listing.next().getPath().toUri().getPath();
            if (path.endsWith(".smt2")) {
                files.add(path.substring(prefix));
            }
        }
        Collections.sort(files);
        return files;
    }

    @Override
    public Local open(String file) throws IOException {
        return copyOf(file, download(file));
    }

    @Override
    public Local create(String file) throws IOException {
        return copyOf(file, TemporaryFile.like(file));
    }

    private Local copyOf(String file, TemporaryFile copy) {
        return new Copy(copy.path(), () -> upload(copy, file), copy);
    }

    @Override
    public Local lock(String file) throws IOException {
        if (exists("") && !isFolder("")) {
            throw new IOException(this + " is not a folder");
        }
        Mirror mirror = new Mirror(this, file, LEASE, notice -> System.err.println("calcert-spark: " + notice));
        return new Copy(mirror.path(), mirror::changed, mirror);
    }

    InputStream read(String file) throws IOException {
        return system().open(path(file));
    }

    /** Makes the folders on the way. */
    OutputStream write(String file, boolean replace) throws IOException {
        return system().create(path(file), replace);
    }

    /** A copy on this machine. */
    TemporaryFile download(String file) throws IOException {
        TemporaryFile copy = TemporaryFile.like(file);
        try (InputStream in = read(file);
                OutputStream out = Files.newOutputStream(copy.path())) {
            in.transferTo(out);
            return copy;
        } catch (IOException | RuntimeException failure) {
            copy.close();
            throw failure;
        }
    }

    void upload(TemporaryFile source, String file) throws IOException {
        try (InputStream in = Files.newInputStream(source.path());
                OutputStream out = write(file, true)) {
            in.transferTo(out);
        }
    }

    /** Hadoop's renaming replaces nothing, so for a moment there is no target. */
    @Override
    public void move(String source, String target) throws IOException {
        FileStatus earlier = status(target);
        if (earlier == null) {
            system().mkdirs(path(target).getParent());
        } else if (earlier.isDirectory()) {
            throw new IOException("it is a folder");
        } else {
            system().delete(path(target), false);
        }
        if (!system().rename(path(source), path(target))) {
            throw new IOException("the file system did not rename " + place(source));
        }
    }

    @Override
    public void delete(String file) throws IOException {
        FileStatus status = status(file);
        if (status != null && status.isFile()) {
            system().delete(path(file), false);
        }
    }

    @Override
    public void deleteFolder(String folder) throws IOException {
        if (exists(folder)) {
            system().delete(path(folder), true);
        }
    }

    @Override
    public String toString() {
        return place("");
    }
}
