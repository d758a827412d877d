package org.calcert.javasmt;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.Operation;
import org.calcert.solver.api.View;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;

/** Calcert's operations in the words of JavaSMT's visitors. */
final class Applications {
    private Applications() {}

    /** SMT-LIB lets connectives and comparisons have many arguments, where a visitor expects two. */
    static View.Application asJavaSmtHasIt(View.Application application) {
        Operation operation = application.operation();
        List<Expression> args = application.arguments();
        int last = args.size() - 1;
        if (args.size() <= 2) {
            return application;
        }
        return switch (operation) {
            case IMPLIES -> {
                Expression premise = Operation.AND.apply(args.subList(0, last));
                yield new View.Application(operation, List.of(premise, args.get(last)));
            }
            case XOR -> {
                Expression others = args.subList(0, last).stream()
                        .reduce((left, right) -> operation.apply(List.of(left, right)))
                        .orElseThrow();
                yield new View.Application(operation, List.of(others, args.get(last)));
            }
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                new View.Application(
                        Operation.AND,
                        IntStream.range(0, last)
                                .mapToObj(i -> operation.apply(args.subList(i, i + 2)))
                                .toList());
            default -> application;
        };
    }

    static FunctionDeclarationKind kind(View.Application application) {
        List<Expression> args = application.arguments();
        return switch (application.operation()) {
            case NOT -> FunctionDeclarationKind.NOT;
            case AND -> FunctionDeclarationKind.AND;
            case OR -> FunctionDeclarationKind.OR;
            case IMPLIES -> FunctionDeclarationKind.IMPLIES;
            case XOR -> FunctionDeclarationKind.XOR;
            case EQUAL -> args.get(0) instanceof BoolTerm ? FunctionDeclarationKind.IFF : FunctionDeclarationKind.EQ;
            case DISTINCT -> FunctionDeclarationKind.DISTINCT;
            case ITE -> FunctionDeclarationKind.ITE;
            case LESS -> FunctionDeclarationKind.LT;
            case AT_MOST -> FunctionDeclarationKind.LTE;
            case GREATER -> FunctionDeclarationKind.GT;
            case AT_LEAST -> FunctionDeclarationKind.GTE;
            case PLUS -> FunctionDeclarationKind.ADD;
            case MINUS -> args.size() == 1 ? FunctionDeclarationKind.UMINUS : FunctionDeclarationKind.SUB;
            case TIMES -> FunctionDeclarationKind.MUL;
            case DIVIDE, DIV -> FunctionDeclarationKind.DIV;
            case MOD -> FunctionDeclarationKind.MODULO;
            case TO_INT -> FunctionDeclarationKind.FLOOR;
            case TO_REAL -> FunctionDeclarationKind.TO_REAL;
            default -> FunctionDeclarationKind.OTHER;
        };
    }

    /** As in SMT-LIB. */
    static String name(Operation operation) {
        return switch (operation) {
            case IMPLIES -> "=>";
            case EQUAL -> "=";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case DIVIDE -> "/";
            case POWER -> "^";
            case SQUARE_ROOT -> "sqrt";
            case PI -> "real.pi";
            default -> operation.name().toLowerCase(Locale.ROOT);
        };
    }
}
