package org.calcert.checker;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Text;

/** A script and its certificate, wherever they are kept. */
sealed interface Input {
    Text script() throws IOException;

    CertificateReader certificate() throws IOException;

    /** The length of both together. */
    long size();

    /** Given as text. */
    record Strings(String text, String json) implements Input {
        @Override
        public Text script() {
            return new Text(text);
        }

        @Override
        public CertificateReader certificate() {
            return new CertificateReader(new StringReader(json));
        }

        @Override
        public long size() {
            return (long) text.length() + json.length();
        }
    }

    /** Given as files, which may be pipes. */
    record Paths(Path scriptFile, Path certificateFile) implements Input, IntConsumer {
        @Override
        public Text script() throws IOException {
            Limit.SCRIPT_BYTES.check(scriptFile.toFile().length());
            try (InputStream in = open(scriptFile, "script")) {
                byte[] bytes = in.readNBytes(Limit.SCRIPT_BYTES.most() + 1);
                Limit.SCRIPT_BYTES.check(bytes.length);
                return Text.decode(bytes);
            }
        }

        @Override
        public CertificateReader certificate() throws IOException {
            return new CertificateReader(open(certificateFile, "certificate"), this);
        }

        /** Bytes that come out of gzip earn work as those of a plain file do. A cancelled check stops here too. */
        @Override
        public void accept(int unpacked) {
            Worker.spend(-Worker.WORK_PER_BYTE * unpacked);
        }

        @Override
        public long size() {
            return scriptFile.toFile().length() + certificateFile.toFile().length();
        }

        /** The older file classes are used because they load faster. */
        private static InputStream open(Path path, String role) throws IOException {
            File file = path.toFile();
            if (!file.exists() || file.isDirectory()) {
                throw new IOException("the " + role + " " + path + (file.exists() ? " is a folder" : ": no such file"));
            }
            return new FileInputStream(file);
        }
    }
}
