package org.calcert.checker;

import org.jspecify.annotations.Nullable;

/**
 * An assertion or assumption of the script.
 *
 * @param line where it starts, from 1
 * @param name its {@code :named} name, if it has one
 * @param assumption whether it is an argument of the query
 * @param text the term as the script writes it
 */
public record Assertion(int line, @Nullable String name, boolean assumption, String text) {}
