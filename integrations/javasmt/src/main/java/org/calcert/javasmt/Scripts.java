package org.calcert.javasmt;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.DeclaredFunction;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Solver;

/** Reads a formula from an SMT-LIB script. */
final class Scripts {
    private static final Pattern TOKEN = Pattern.compile(";[^\r\n]*+|\"[^\"]*+\"|\\|[^|]*+\\||[()]|[^\\s()\";|]++");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9].*");
    private static final Set<String> BEFORE_NEW_NAME =
            Set.of("declare-const", "declare-fun", "define-const", "define-fun", ":named");

    /** The end of the message for a function that is not declared, and of no theory that we lack. */
    private static final Pattern UNDECLARED = Pattern.compile(
            "the function (?!bv|(fp|str|re|seq|set)\\.|(select|store|concat) )\\S+ is outside the logic$");

    private Scripts() {}

    /** The conjunction of the assertions. As in JavaSMT's other solvers, known variables and functions need no declaration. */
    static BoolTerm read(String script, Map<String, Expression> known, Map<String, DeclaredFunction<?>> functions) {
        Solver reader = new Solver();
        for (String name : undeclaredNames(script)) {
            Expression variable = known.get(name);
            if (variable instanceof IntTerm) {
                reader.integer(name);
            } else if (variable instanceof RealTerm) {
                reader.real(name);
            } else if (variable != null) {
                reader.bool(name);
            } else if (functions.containsKey(name)) {
                reader.declare(functions.get(name));
            }
        }
        try {
            reader.load(script);
        } catch (IllegalArgumentException refused) {
            String message = String.valueOf(refused.getMessage());
            if (message.endsWith(" is outside the logic")
                    && !UNDECLARED.matcher(message).find()) {
                throw new UnsupportedOperationException(message, refused);
            }
            throw refused;
        }
        return BoolTerm.all(reader.assertions());
    }

    /** The symbols that the script gives no meaning. */
    private static Set<String> undeclaredNames(String script) {
        Set<String> used = new HashSet<>();
        Set<String> declared = new HashSet<>();
        String previous = "";
        for (Matcher tokens = TOKEN.matcher(script); tokens.find(); ) {
            String token = tokens.group();
            if (token.startsWith(";")) {
                continue;
            }
            String name = token.startsWith("|") ? token.substring(1, token.length() - 1) : token;
            if (BEFORE_NEW_NAME.contains(previous)) {
                declared.add(name);
            } else if (!NUMBER.matcher(token).matches()) {
                used.add(name);
            }
            previous = token;
        }
        used.removeAll(declared);
        return used;
    }
}
