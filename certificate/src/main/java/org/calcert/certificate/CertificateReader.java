package org.calcert.certificate;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.calcert.certificate.CertificateException.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a certificate one query at a time, strictly, with keys in any order, and without recursion. */
public final class CertificateReader implements Closeable {
    static final String FORMAT = "calcert-certificate";

    /** The highest version of the format that this module reads and writes. */
    public static final int VERSION = 3;

    /** A covering takes three levels of JSON, so 10,000 fit inside each other. */
    private static final int MAX_NESTING = 30_010;

    private final Source source;
    private final JsonReader json;
    private final Set<String> seen = new HashSet<>();
    private boolean started;
    private boolean inQueries;
    private boolean finished;
    private int queries;

    /** The version that the document declares, or 0 while that has not been read. */
    private int declared;

    /** The version of the latest entry. */
    private int marked = 1;

    /** Decodes the entry that is being read. */
    private Decoder decoder = new Decoder();

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark, plain or packed by gzip. */
    public CertificateReader(InputStream in) throws IOException {
        this(Source.of(in, null));
    }

    /** Also tells {@code unpacked} the length of each piece that comes out of gzip. It may throw, to stop the reading. */
    public CertificateReader(InputStream in, IntConsumer unpacked) throws IOException {
        this(Source.of(in, unpacked));
    }

    /** Reads decoded text. */
    public CertificateReader(Reader in) {
        this(new Source(in, null));
    }

    private CertificateReader(Source source) {
        this.source = source;
        json = new JsonReader(source);
        json.setStrictness(Strictness.STRICT);
        json.setNestingLimit(2 * MAX_NESTING);
    }

    /**
     * The next query, or null at the end of a whole, well-formed document.
     *
     * @throws CertificateException at the first fault, after which the reader is of no more use
     */
    public @Nullable Query next() throws IOException {
        try {
            return finished ? null : advance();
        } catch (EOFException | MalformedJsonException e) {
            if (!started) {
                throw malformed(e instanceof EOFException ? "the certificate is empty" : "not a certificate: not JSON");
            } else if (source.exhausted() && !finished) {
                throw cutOff();
            }
            throw malformed("invalid JSON" + place());
        } catch (Fields.TooLarge e) {
            throw new CertificateException(Kind.LIMIT, e.getMessage() + place());
        } catch (IllegalArgumentException e) {
            CertificateException fault = malformed(e.getMessage() + place());
            lookForNewerVersion();
            throw fault;
        }
    }

    private @Nullable Query advance() throws IOException {
        if (!started) {
            if (json.peek() != JsonToken.BEGIN_OBJECT) {
                throw malformed("not a certificate: not a JSON object");
            }
            json.beginObject();
            started = true;
        }
        while (inQueries || json.hasNext()) {
            if (!inQueries) {
                header(json.nextName());
            } else if (json.hasNext()) {
                return query();
            } else {
                json.endArray();
                inQueries = false;
            }
        }
        json.endObject();
        finished = true;
        for (String key : List.of("format", "version", "queries")) {
            Fields.require(seen.contains(key), "not a certificate: missing key ", key);
        }
        expect(JsonToken.END_DOCUMENT, "certificate");
        if (source.isCutOff()) {
            throw cutOff();
        }
        return null;
    }

    private void header(String key) throws IOException {
        Fields.require(seen.add(key), "repeated key ", key);
        switch (key) {
            case "format" -> Fields.require(FORMAT.equals(value(key)), "not a certificate: the format is not ", FORMAT);
            case "version" -> {
                declared = version();
                requireDeclared();
            }
            case "queries" -> {
                expect(JsonToken.BEGIN_ARRAY, key);
                json.beginArray();
                inQueries = true;
            }
            default -> throw Fields.fault("unknown key ", key);
        }
    }

    private int version() throws IOException {
        int version = Fields.as(value("version"), Integer.class, "version");
        if (version > VERSION) {
            throw new CertificateException(
                    Kind.NEWER_VERSION,
                    "the certificate has format version " + version + ", newer than version " + VERSION
                            + " that this program reads");
        }
        Fields.require(version >= 1, "no such version: ", Integer.toString(version));
        return version;
    }

    private void requireDeclared() {
        Fields.require(declared == 0 || marked <= declared, "an entry is newer than the document's ", "version");
    }

    /** With sorted keys the version comes last, and explains a fault better than the fault itself. */
    private void lookForNewerVersion() throws IOException {
        try {
            while (!seen.contains("version") && json.peek() != JsonToken.END_DOCUMENT) {
                if (json.peek() == JsonToken.END_ARRAY) {
                    json.endArray();
                } else if (json.peek() == JsonToken.END_OBJECT) {
                    json.endObject();
                } else if (json.peek() != JsonToken.NAME) {
                    json.skipValue();
                } else if (json.nextName().equals("version")) {
                    version();
                }
            }
        } catch (EOFException | MalformedJsonException | IllegalArgumentException e) {
            finished = true; // The first fault is the one to report.
        }
    }

    private Query query() throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "queries");
        json.beginObject();
        List<Definition> definitions = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        Fields rest = new Fields();
        Set<String> keys = new HashSet<>();
        int version = 1;
        decoder = new Decoder();
        while (json.hasNext()) {
            String key = json.nextName();
            Fields.require(keys.add(key), "repeated key ", key);
            if (key.equals("version")) {
                version = version();
                Fields.require(version > 1, "an entry of version 1 has no key ", key);
                continue;
            } else if (!key.equals("definitions") && !key.equals("steps")) {
                rest.put(key, value(key));
                continue;
            }
            expect(JsonToken.BEGIN_ARRAY, key);
            json.beginArray();
            while (json.hasNext()) {
                Fields element = Fields.as(value(key), Fields.class, key);
                if (key.equals("steps")) {
                    decoder.stepOrPart(element, steps);
                } else {
                    definitions.add(decoder.definition(element));
                }
            }
            json.endArray();
        }
        json.endObject();
        Query.Answer answer = Decoder.answer(rest, version);
        int needed = Math.max(Math.max(marked, decoder.spelling()), Versions.needed(definitions, steps, answer));
        if (version < needed) {
            String fault = version == 1 ? "lacks the key " : "has a lower ";
            throw Fields.fault(
                    "an entry that uses version " + needed + ", or follows one that does, " + fault, "version");
        }
        marked = version;
        requireDeclared();
        queries++;
        return new Query(definitions, steps, answer, version);
    }

    /** An array or object that is being read, and the key that it stands under. */
    private record Open(String key, @Nullable Fields object, List<Object> array) {}

    /** One JSON value. A reason is decoded as soon as it ends, so that decoding needs no recursion either. */
    private Object value(String outerKey) throws IOException {
        Deque<Open> open = new ArrayDeque<>();
        String key = outerKey;
        while (true) {
            Object value;
            switch (json.peek()) {
                case BEGIN_OBJECT, BEGIN_ARRAY -> {
                    if (open.size() == MAX_NESTING) {
                        throw new Fields.TooLarge("the JSON nests deeper than " + MAX_NESTING);
                    }
                    open.push(begin(key));
                    continue;
                }
                case NAME -> {
                    key = json.nextName();
                    continue;
                }
                case END_OBJECT, END_ARRAY -> {
                    key = open.element().key();
                    value = end(open.pop());
                }
                case STRING -> value = json.nextString();
                case BOOLEAN -> value = json.nextBoolean();
                case NUMBER -> value = integer(json.nextString(), key);
                default -> throw Fields.fault("null is no value for ", key);
            }
            if (open.isEmpty()) {
                return value;
            }
            Fields object = open.element().object();
            if (object != null) {
                object.put(key, value);
            } else {
                open.element().array().add(value);
            }
        }
    }

    private Open begin(String key) throws IOException {
        if (json.peek() == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            return new Open(key, new Fields(), List.of());
        }
        json.beginArray();
        return new Open(key, null, new ArrayList<>());
    }

    private Object end(Open open) throws IOException {
        Fields object = open.object();
        if (object == null) {
            json.endArray();
            return open.array();
        }
        json.endObject();
        return switch (open.key()) {
            case "covering", "choose" -> decoder.covering(object);
            case "split" -> Decoder.split(object);
            case "open" -> Decoder.open(object);
            default -> object;
        };
    }

    private static int integer(String text, String key) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw Fields.fault("expected a 32-bit integer in ", key);
        }
    }

    private void expect(JsonToken token, String key) throws IOException {
        Fields.require(json.peek() == token, "a value of the wrong type in ", key);
    }

    /** Gson tells line, column and path only in this text. */
    private String place() {
        return Fields.printable(json.toString().substring("JsonReader".length()), 160);
    }

    private CertificateException cutOff() {
        return new CertificateException(
                Kind.CUT_OFF, "the certificate is cut off after " + queries + " complete queries");
    }

    private static CertificateException malformed(String message) {
        return new CertificateException(Kind.MALFORMED, message);
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
