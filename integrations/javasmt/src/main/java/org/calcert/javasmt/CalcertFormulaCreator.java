package org.calcert.javasmt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.DeclaredFunction;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.Type;
import org.calcert.solver.api.Value;
import org.calcert.solver.api.View;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;
import org.sosy_lab.java_smt.basicimpl.FormulaCreator;
import org.sosy_lab.java_smt.basicimpl.FunctionDeclarationImpl;

/** Turns JavaSMT's formulas into Calcert's terms and back. Its environment holds the context's variables by name. */
final class CalcertFormulaCreator extends FormulaCreator<Expression, FormulaType<?>, Map<String, Expression>, Head> {
    private static final Pattern SUFFIX = Pattern.compile("![0-9]+$");

    /** The declared functions with arguments, by name. */
    final Map<String, DeclaredFunction<?>> functions = new HashMap<>();

    private long freshCount;

    CalcertFormulaCreator() {
        super(new HashMap<>(), FormulaType.BooleanType, FormulaType.IntegerType, FormulaType.RationalType, null, null);
    }

    static UnsupportedOperationException lacking(String feature) {
        return new UnsupportedOperationException("Calcert does not support " + feature);
    }

    @Override
    protected Expression extractInfo(Formula formula) {
        Object info = super.extractInfo(formula);
        if (info instanceof Expression term) {
            return term;
        }
        throw new IllegalArgumentException("a formula of another solver needs translateFrom: " + formula);
    }

    BoolTerm bool(BooleanFormula formula) {
        return (BoolTerm) extractInfo(formula);
    }

    List<BoolTerm> bools(Collection<BooleanFormula> formulas) {
        return formulas.stream().map(this::bool).toList();
    }

    List<BooleanFormula> encapsulateBooleans(List<BoolTerm> terms) {
        return terms.stream().map(this::encapsulateBoolean).toList();
    }

    @Override
    public FormulaType<?> getFormulaType(Expression term) {
        return formulaType(term.type());
    }

    static FormulaType<?> formulaType(Type<?> type) {
        if (type == Type.BOOL) {
            return FormulaType.BooleanType;
        } else if (type == Type.INT) {
            return FormulaType.IntegerType;
        } else if (type == Type.REAL) {
            return FormulaType.RationalType;
        }
        throw lacking("declared sorts in JavaSMT, such as " + type);
    }

    private static Type<?> type(FormulaType<?> type) {
        if (!type.isBooleanType() && !type.isNumeralType()) {
            throw lacking(type.isArrayType() ? "arrays" : "variables of type " + type);
        }
        return type.isBooleanType() ? Type.BOOL : type.isIntegerType() ? Type.INT : Type.REAL;
    }

    @Override
    public FormulaType<?> getBitvectorType(int width) {
        throw lacking("bitvectors");
    }

    @Override
    public FormulaType<?> getFloatingPointType(FormulaType.FloatingPointType type) {
        throw lacking("floating point");
    }

    @Override
    public FormulaType<?> getArrayType(FormulaType<?> index, FormulaType<?> element) {
        throw lacking("arrays");
    }

    @Override
    public Expression makeVariable(FormulaType<?> type, String name) {
        if (functions.containsKey(name)) {
            throw new IllegalArgumentException(name + " is already a function");
        }
        Expression variable = environment.computeIfAbsent(name, type(type)::variable);
        if (!getFormulaType(variable).equals(type)) {
            throw new IllegalArgumentException(name + " is already a variable of type " + getFormulaType(variable));
        }
        return variable;
    }

    static String nameOf(Expression variable) {
        return ((View.Variable) variable.view()).name();
    }

    @Override
    public Head declareUFImpl(String name, FormulaType<?> result, List<FormulaType<?>> arguments) {
        if (arguments.isEmpty()) {
            return new Head.Variable(makeVariable(result, name));
        }
        DeclaredFunction<?> function = DeclaredFunction.of(
                name,
                type(result),
                arguments.stream().map(CalcertFormulaCreator::type).toArray(Type<?>[]::new));
        declare(function);
        return new Head.Declared(function);
    }

    /** Throws if its name is in other use, or if JavaSMT lacks one of its sorts. */
    void declare(DeclaredFunction<?> function) {
        formulaType(function.result());
        function.parameters().forEach(CalcertFormulaCreator::formulaType);
        if (environment.containsKey(function.name())
                || !function.equals(functions.computeIfAbsent(function.name(), unused -> function))) {
            throw new IllegalArgumentException(function.name() + " is already declared otherwise");
        }
    }

    @Override
    protected Head getBooleanVarDeclarationImpl(Expression variable) {
        return new Head.Variable(variable);
    }

    @Override
    public Expression callFunctionImpl(Head head, List<Expression> arguments) {
        return head.apply(arguments);
    }

    @Override
    public Object convertValue(Expression constant) {
        View view = constant.view();
        return view instanceof View.Truth truth ? truth.value() : number(((View.Numeral) view).value());
    }

    /** A {@link BigInteger} if it is whole, as SMTInterpol has it; else a {@link Rational}; else the value itself. */
    private static Object number(Value value) {
        return value.toRational()
                .map(rational -> Rational.of(
                        rational.numerator().toBigInteger(),
                        rational.denominator().toBigInteger()))
                .<Object>map(rational -> rational.isIntegral() ? rational.getNum() : rational)
                .orElse(value);
    }

    @Override
    public <R> R visit(FormulaVisitor<R> visitor, Formula formula, Expression term) {
        View view = term.view();
        if (view instanceof View.Variable variable) {
            return visitor.visitFreeVariable(formula, variable.name());
        } else if (view instanceof View.Quantified quantified) {
            return visitor.visitQuantifier(
                    (BooleanFormula) formula,
                    quantified.universal() ? Quantifier.FORALL : Quantifier.EXISTS,
                    encapsulateAll(quantified.variables()),
                    encapsulateBoolean(quantified.body()));
        } else if (view instanceof View.Call call) {
            DeclaredFunction<?> function = call.function();
            FunctionDeclaration<?> declaration = FunctionDeclarationImpl.of(
                    function.name(),
                    FunctionDeclarationKind.UF,
                    function.parameters().stream()
                            .<FormulaType<?>>map(CalcertFormulaCreator::formulaType)
                            .toList(),
                    getFormulaType(term),
                    new Head.Declared(function));
            return visitor.visitFunction(formula, encapsulateAll(call.arguments()), declaration);
        } else if (view instanceof View.Application written) {
            View.Application application = Applications.asJavaSmtHasIt(written);
            FunctionDeclaration<?> declaration = FunctionDeclarationImpl.of(
                    Applications.name(application.operation()),
                    Applications.kind(application),
                    application.arguments().stream()
                            .<FormulaType<?>>map(this::getFormulaType)
                            .toList(),
                    getFormulaType(term),
                    new Head.Operator(application.operation()));
            return visitor.visitFunction(formula, encapsulateAll(application.arguments()), declaration);
        }
        return visitor.visitConstant(formula, convertValue(term));
    }

    private List<Formula> encapsulateAll(List<Expression> terms) {
        return terms.stream().map(this::encapsulateWithTypeOf).toList();
    }

    @Override
    public void visitRecursively(FormulaVisitor<TraversalProcess> visitor, Formula root, Predicate<Formula> entered) {
        new ScopedTraversal(this, visitor, root).run(entered);
    }

    @Override
    @SuppressWarnings("unchecked") // JavaSMT leaves it to the visitor to keep the type.
    public <T extends Formula> T transformRecursively(
            FormulaVisitor<? extends Formula> visitor, T root, Predicate<Object> entered) {
        return (T) new ScopedTransformation(this, visitor).apply(root, entered);
    }

    /** The inside of a quantified formula. */
    record Inside(List<Formula> variables, BooleanFormula body) {}

    /** Gives the chosen variables names that nothing else in this context has. */
    Inside renamed(Inside inside, Predicate<Expression> chosen) {
        BoolTerm body = bool(inside.body);
        List<Expression> variables = new ArrayList<>(extractInfo(inside.variables));
        Set<String> taken = new HashSet<>();
        Stream.concat(variables.stream(), body.variables().stream()).forEach(each -> taken.add(nameOf(each)));
        Map<Expression, Expression> fresh = new HashMap<>();
        for (Expression variable : variables) {
            if (chosen.test(variable)) {
                String name = freshName(nameOf(variable), taken);
                fresh.put(variable, variable.type().variable(name));
            }
        }
        variables.replaceAll(variable -> fresh.getOrDefault(variable, variable));
        return new Inside(encapsulateAll(variables), encapsulateBoolean(body.substitute(fresh)));
    }

    /** A name like the given one that nothing in this context has, and that is not taken. */
    String freshName(String like, Set<String> taken) {
        String stem = SUFFIX.matcher(like).replaceFirst("");
        String name;
        do {
            name = stem + "!" + ++freshCount;
        } while (taken.contains(name) || environment.containsKey(name) || functions.containsKey(name));
        return name;
    }
}
