package org.calcert.certificate;

import java.util.ArrayList;
import java.util.List;

/**
 * The members of one JSON object, which are taken out one by one so that any left over are unknown. A value is a
 * String, Integer, Boolean, List, Fields, Covering or Reason. A fault is an IllegalArgumentException, which the reader places.
 */
final class Fields {
    /** Room for a numerator and a denominator of a million bits each. */
    private static final int MAX_RATIONAL_LENGTH = 610_000;

    /** More than any object of the format has. */
    private static final int MAX_KEYS = 12;

    private final List<String> keys = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    void put(String key, Object value) {
        require(!has(key), "repeated key ", key);
        require(keys.size() < MAX_KEYS, "too many keys, among them ", key);
        keys.add(key);
        values.add(value);
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    <T> T take(String key, Class<T> type) {
        int index = keys.indexOf(key);
        require(index >= 0, "missing key ", key);
        keys.remove(index);
        return as(values.remove(index), type, key);
    }

    /** Returns what was built from this object, if that used every key. */
    <T> T done(T built) {
        if (!keys.isEmpty()) {
            require(false, "unknown or misplaced key ", keys.get(0));
        }
        return built;
    }

    String text(String key) {
        return take(key, String.class);
    }

    int integer(String key) {
        return take(key, Integer.class);
    }

    /** An optional id, 0 if absent. */
    int optional(String key) {
        if (!has(key)) {
            return 0;
        }
        int id = integer(key);
        require(id > 0, "expected a positive id in ", key);
        return id;
    }

    Rational rational(String key) {
        return rational(text(key), key);
    }

    static Rational rational(Object value, String key) {
        String text = as(value, String.class, key);
        if (text.length() > MAX_RATIONAL_LENGTH) {
            throw new TooLarge("a rational has more than " + MAX_RATIONAL_LENGTH + " characters");
        }
        return Rational.parse(text);
    }

    List<?> list(String key) {
        return take(key, List.class);
    }

    List<Fields> objects(String key) {
        List<Fields> objects = new ArrayList<>();
        for (Object element : list(key)) {
            objects.add(as(element, Fields.class, key));
        }
        return objects;
    }

    int[] integers(String key) {
        return integers(list(key), 0, key);
    }

    int[] integers(String key, int count) {
        int[] integers = integers(key);
        require(integers.length == count, "wrong number of elements in ", key);
        return integers;
    }

    static int[] integers(List<?> list, int from, String key) {
        int[] integers = new int[list.size() - from];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = as(list.get(from + i), Integer.class, key);
        }
        return integers;
    }

    static <T> T as(Object value, Class<T> type, String key) {
        require(type.isInstance(value), "a value of the wrong type in ", key);
        return type.cast(value);
    }

    static void require(boolean condition, String fault, String key) {
        if (!condition) {
            throw fault(fault, key);
        }
    }

    /** Quotes foreign text short and without control characters, so that it cannot pose as a line of output. */
    static IllegalArgumentException fault(String fault, String text) {
        return new IllegalArgumentException(fault + '"' + printable(text, 40) + '"');
    }

    static String printable(String text, int length) {
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), length); i++) {
            printable.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return printable.append(text.length() > length ? "..." : "").toString();
    }

    /** A fault that is a limit of the reader, not of the format. */
    static final class TooLarge extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooLarge(String message) {
            super(message);
        }
    }
}
