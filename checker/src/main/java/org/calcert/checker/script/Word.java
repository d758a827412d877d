package org.calcert.checker.script;

/**
 * A built-in name that a part gives meaning to. A script may also declare it for itself, unless it is standard.
 *
 * @param version the first version of the format that reads it, with some arguments at least
 * @param least how many arguments it needs; a word with at most none is a constant, and is written without parentheses
 */
public record Word(String name, int version, int least, int most) {}
