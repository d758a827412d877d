package org.calcert.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * A file with a JSON object on each line, in a folder that is closed to other batches for as long as this is open. The lines
 * are never all in memory, for there may be millions.
 */
public final class JsonLines implements Closeable {
    /** Takes a line and its number. It throws one of Gson's unchecked exceptions if it cannot make sense of it. */
    public interface Visitor {
        void visit(JsonObject json, int number) throws IOException;
    }

    /** Says whether a line stays, and may change it. */
    public interface Filter {
        boolean keeps(JsonObject json, int number) throws IOException;
    }

    private final Folder.Local file;
    private final String place;
    private final String meaning;

    /** The meaning is what each line should be, such as "the result of a batch". */
    public JsonLines(Folder folder, String name, String meaning) throws IOException {
        this.file = folder.lock(name);
        this.place = folder.place(name);
        this.meaning = meaning;
    }

    public static JsonElement field(JsonObject json, String name) {
        JsonElement value = json.get(name);
        if (value == null) {
            throw new JsonParseException("no " + name);
        }
        return value;
    }

    /** A missing file has no lines. */
    public void read(Visitor visitor) throws IOException {
        if (!Files.exists(file.path())) {
            return;
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file.path()), UTF_8))) {
            String line = lines.readLine();
            for (int number = 1; line != null; number++) {
                String next = lines.readLine();
                try {
                    visitor.visit(JsonParser.parseString(line).getAsJsonObject(), number);
                } catch (JsonParseException
                        | IllegalStateException
                        | IllegalArgumentException
                        | UnsupportedOperationException damaged) {
                    // A run that was killed may have left half of its last line.
                    if (!line.isBlank() && (next != null || endsWithLineEnd())) {
                        throw new IOException(place + " line " + number + " is not " + meaning, damaged);
                    }
                }
                line = next;
            }
        }
    }

    private boolean endsWithLineEnd() throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.path().toFile(), "r")) {
            bytes.seek(bytes.length() - 1);
            return bytes.read() == '\n';
        }
    }

    /** Replaces the file in one step with one of whole lines. This must come before any {@link #add}. */
    public void retain(Filter filter) throws IOException {
        Path next = file.path().resolveSibling(file.path().getFileName() + ".new");
        try (Writer out = new OutputStreamWriter(Files.newOutputStream(next), UTF_8)) {
            read((json, number) -> out.write(filter.keeps(json, number) ? json + "\n" : ""));
        }
        Files.move(next, file.path(), StandardCopyOption.ATOMIC_MOVE);
        file.store();
    }

    public synchronized void add(JsonObject json) throws IOException {
        Files.write(file.path(), (json + "\n").getBytes(UTF_8), StandardOpenOption.APPEND);
        file.store();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
