package org.calcert.certificate;

import java.io.IOException;

/** The text is not, or not wholly, a certificate that this version can read. */
public final class CertificateException extends IOException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    public enum Kind {
        /** Not JSON, or not the certificate layout. */
        MALFORMED,
        /** The text ends early; the queries read so far were complete. */
        CUT_OFF,
        /** The format's version is newer than this reader. */
        NEWER_VERSION,
        /** A number is too long or the nesting too deep. */
        LIMIT
    }

    private final Kind kind;

    CertificateException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** What is wrong. */
    public Kind kind() {
        return kind;
    }
}
