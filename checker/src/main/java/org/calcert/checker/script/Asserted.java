package org.calcert.checker.script;

import org.jspecify.annotations.Nullable;

/** An assertion or assumption, linked to those that were active when it was made. */
public final class Asserted {
    /**
     * Where a term stands in the script: its line, and the offsets of its text.
     *
     * @param extended whether it has a form that version 1 of the format does not read
     */
    public record Origin(
            int line, int start, int end, @Nullable String name, boolean assumption, boolean extended) {}

    private final int literal;
    private final Origin origin;
    private final @Nullable Asserted below;
    private final int height;
    boolean active = true;

    Asserted(int literal, Origin origin, @Nullable Asserted below) {
        this.literal = literal;
        this.origin = origin;
        this.below = below;
        this.height = below == null ? 0 : below.height + 1;
    }

    public int literal() {
        return literal;
    }

    public Origin origin() {
        return origin;
    }

    public @Nullable Asserted below() {
        return below;
    }

    public int height() {
        return height;
    }

    /** While this is true it is true of all below. Once false it stays so. */
    public boolean isActive() {
        return active;
    }
}
