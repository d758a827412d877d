package org.calcert.checker.script;

import org.jspecify.annotations.Nullable;

/** An assertion or assumption, linked to those that were active when it was made. */
public final class Asserted {
    /** A term's line, the offsets of its text, and the first version of the format that reads it. */
    public record Origin(
            int line, int start, int end, @Nullable String name, boolean assumption, int version) {}

    public final int literal;
    public final Origin origin;
    public final @Nullable Asserted below;
    public final int height;
    boolean active = true;

    Asserted(int literal, Origin origin, @Nullable Asserted below) {
        this.literal = literal;
        this.origin = origin;
        this.below = below;
        this.height = below == null ? 0 : below.height + 1;
    }

    /** While this is true it is true of all below. Once false it stays so. */
    public boolean isActive() {
        return active;
    }
}
