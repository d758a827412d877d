package org.calcert.certificate;

import java.util.Locale;

/** The laws of the transcendental functions. */
public enum LawName {
    ADDITION,
    REFLECTION,
    PERIOD,
    MONOTONE,
    TAYLOR,
    POWER;

    /** The {@code law} in the JSON document. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
