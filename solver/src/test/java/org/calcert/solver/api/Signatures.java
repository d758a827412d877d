package org.calcert.solver.api;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.Checker;

/**
 * What a program outside the three libraries can rely on, one fact to a line, so that a compatible change only adds
 * lines. The list of a release is what {@link #main} prints with that release's {@code calcert-solver-*-all.jar} first
 * on the class path.
 */
final class Signatures {
    private Signatures() {}

    public static void main(String[] args) throws Exception {
        exported().forEach(System.out::println);
    }

    static SortedSet<String> exported() throws IOException, URISyntaxException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> anchor : List.of(CertificateReader.class, Checker.class, Solver.class)) {
            for (String file : classFilesBeside(anchor)) {
                String name = anchor.getPackageName() + "." + file.substring(0, file.length() - ".class".length());
                lines.addAll(of(Class.forName(name, false, anchor.getClassLoader())));
            }
        }
        return lines;
    }

    private static List<String> classFilesBeside(Class<?> anchor) throws IOException, URISyntaxException {
        Path root = Path.of(
                anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = anchor.getPackageName().replace('.', '/');
        try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root);
                Stream<Path> files = Files.list(jar == null ? root.resolve(folder) : jar.getPath(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".class"))
                    .toList();
        }
    }

    /** Inherited members count, so one may move to a superclass. */
    static List<String> of(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return List.of();
            }
        }
        List<String> facts = new ArrayList<>();
        facts.add(type.isInterface() ? "is an interface" : "is a class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            facts.add("can be extended");
        }
        if (type.isEnum()) {
            // One more, and a switch over them all no longer compiles.
            facts.add("has " + type.getEnumConstants().length + " constants");
        }
        addSupertypes(type, facts);
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            facts.add(head(field.getModifiers(), field.getGenericType()) + field.getName());
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("org.calcert.") && !overridesObject(method)) {
                facts.add(head(method.getModifiers(), method.getGenericReturnType())
                        + method.getName()
                        + parameters(method));
            }
        }
        return facts.stream()
                .map(fact -> (type.getName() + ": " + fact).replaceAll("org\\.calcert\\.|java\\.lang\\.", ""))
                .toList();
    }

    private static void addSupertypes(Class<?> type, List<String> facts) {
        for (Class<?> above = type; above != null && above != Object.class; above = above.getSuperclass()) {
            if (above != type) {
                facts.add("extends " + above.getName());
            }
            for (Class<?> implemented : above.getInterfaces()) {
                facts.add("extends " + implemented.getName());
                addSupertypes(implemented, facts);
            }
        }
    }

    private static boolean overridesObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }

    private static String head(int modifiers, Type type) {
        return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName() + " ";
    }

    private static String parameters(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        return "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
