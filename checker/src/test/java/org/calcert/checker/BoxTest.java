package org.calcert.checker;

import static org.calcert.checker.Expect.rejected;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Expect.verifiedUnless;
import static org.calcert.checker.Proof.q;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.certificate.BoxNode;
import org.calcert.certificate.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule {@code box}. */
class BoxTest {
    /**
     * The step assumes each of the constraints. In the tree, {@code x@1/2} is a split, {@code 0:1,2:-3} a leaf with the weights
     * of some constraints by their positions, and {@code x,y>0:1} a node of faces. A constraint after ? is not assumed.
     */
    private static Result check(String variables, String constraints, String solved, String tree, int precision) {
        Proof proof = new Proof().let(variables == null ? "" : variables);
        int[] literals = proof.atoms(constraints.replace(" ? ", " | "));
        int assumed = constraints.split(" \\? ", -1)[0].split("\\|", -1).length;
        List<BoxNode> nodes = new ArrayList<>();
        for (String node : tree.split(" ", -1)) {
            String[] halves = node.split("[@>]", -1);
            if (node.contains("@")) {
                nodes.add(new BoxNode.Split(proof.real(halves[0]), q(halves[1])));
                continue;
            }
            List<BoxNode.Weighted> sum = Stream.of(halves[halves.length - 1].split(",", -1))
                    .filter(each -> each.contains(":"))
                    .map(each -> new BoxNode.Weighted(literals[each.charAt(0) - '0'], q(each.substring(2))))
                    .toList();
            int[] faces = Stream.of(halves[0].split(",", -1))
                    .filter(name -> name.matches("[a-z]"))
                    .mapToInt(proof::real)
                    .toArray();
            nodes.add(halves.length == 1 ? new BoxNode.Leaf(sum) : new BoxNode.Faces(faces, sum));
        }
        int[] clause =
                IntStream.of(literals).limit(assumed).map(literal -> -literal).toArray();
        List<Step.Replacement> solutions = proof.solved(solved);
        proof.step(id -> new Step.Box(id, clause, precision, solutions, nodes));
        return proof.lemmas();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            e=exp(x); e - x - 2 > | x >= | x - 1 <=; ; x@1/2 0:1 x>0:1 0:1;
            e=exp(x); e - x - 2 > | x >= | x - 1 <=; ; 0:1; not shown to be negative
            e=exp(x); e - x - 2 > | x >= | x - 1 <=; ; x@1/2 0:1; ends early
            e=exp(x); e - x - 2 > | x >= | x - 1 <=; ; x@1/2 0:1 x>0:1 0:1 0:1; goes on
            e=exp(x); e - 3 > | x - 1 < | x - 2 <; ; 0:1;
            e=exp(x); e - 2 < | x - 1 > | x >; ; 0:1;
            e=exp(x); e - 3 >= | 1 - x =; ; 0:1;
            e=exp(x); e - 2 <= | 1 - x =; ; 0:1;
            e=exp(x); e - 3 > ? x - 1 <; ; 0:1; not shown
            e=exp(x); e - 3 > | x - 1 !=; ; 0:1; not shown
            e=exp(x); e - 3 > | x - 1 >; ; 0:1; not shown
            e=exp(x); e - 3 > | x^2 - 1 >; ; 0:1; not shown
            e=exp(x); e - 3 > | x + y - 1 <; ; 0:1; not shown
            e=exp(x); e - 3 > | x - 1 < | x - 2 >; ; 0:1; interval is empty
            e=exp(x); x - 1 < ? e - 3 >; ; 1:1; not assumed
            e=exp(x); e + 1 >; ; 0:-1; weight is not positive
            e=exp(x); e + 1 <; ; 0:0; weight is not positive
            e=exp(x); e + 1 !=; ; 0:-1; no equation or inequality
            e=exp(x); e + 1 =; ; 0:-1;
            e=exp(x); e + 1 =; ; 0:1; not shown
            ; x^2 <=; ; 0:1; not shown
            ; x - y - 1 > | 2*y - 2*x > | x >= | y >= | x - 9 <= | y - 9 <=; ; 0:2,1:1;
            ; x - y - 1 > | 2*y - 2*x > | x >= | y >= | x - 9 <= | y - 9 <=; ; 0:1,1:1; not shown
            s=sin(x); s - 2 >; ; x@0 0:1 x@1 0:1 0:1;
            s=sin(x); s - 2 >; ; x@0 0:1 x@0 0:1 0:1; not inside
            s=sin(x); s - 2 >; ; x@0 x@1 0:1 0:1 0:1; not inside
            s=sin(x); s - 2 >; ; s@0 0:1 0:1; no coordinate
            ; x^3 - 1 > | x >= | x - 2 <=; ; x@1/2 0:1 0:1; not shown
            ; x^3 - 1 < | x >= | x - 2 <=; ; x@3/2 0:1 0:1; not shown
            ; x*y - 3 > | x >= | x - 2 <= | y >= | y - 2 <=; ; x@1 y@1 0:1 0:1 0:1; not shown
            ; x - y - 3/2 > | x >= | x - 2 <= | y >= | y - 2 <=; ; x@1 y@1 0:1 0:1 0:1; not shown
            ; x*y - 1 > | x >= | x - 2 <= | y + 2 >= | y - 2 <=; ; y@0 x>0:1 0:1 0:1; not shown
            ; 1/2 - x^3 > | x >= | x - 1 <=; ; x>0:1 0:1; not shown
            ; 1/2 - x^3 > | x >= | x - 1 <=; ; x@9/10 0:1 0:1; not shown
            e=exp(x); e - 3 > | x - 2 < | x - 1 <; ; 0:1;
            e=exp(x); e - 2 < | x > | x - 1 >; ; 0:1;
            s=sin(x); z - 3 > | y - s = | z - 2*y =; y=s z=2*y; 0:1;
            s=sin(x); z - 3 > | y - s = | z - 2*y =; z=2*y y=s; 0:1; before it is solved
            s=sin(x); y - 3 > ? y - s =; y=s; 0:1; equation is not assumed
            s=sin(x); y - 3 > | y - s =; y=s y=s; 0:1; solved twice
            s=sin(x); y - 3 > | y - s =; y=s; y@0 0:1 0:1; no coordinate
            s=sin(x); x - 3 > | x - s =; x=s; 0:1; before it is solved
            ; x - 3 > | -1 =; x=x+1; 0:1; before it is solved
            s=sin(x); s - 3 > | s =; s=0; 0:1; a function is solved for
            ; x - y - 4/3 > | x >= | x - 1 <= | y >= | y - 1 <=; ; x,y>0:1 0:2/2;
            ; x - y - 1/2 > | x >= | x - 1 <= | y >= | y - 1 <=; ; x,y>0:1 0:1; not shown
            ; x^3 - 1/2 > | x >= | x - 2 <= | y >=; ; y@1 x>0:1 0:1 0:1; not shown
            ; x*y + 1 < | x - 1 >= | x - 2 <= | y - 1 <= | y + 2 >=; ; y@-1/4 x>0:1 0:1 0:1; not shown
            ; 1/2 - x^2 > | x + 1 >= | x - 1 <=; ; x>0:1 0:1; may change its sign
            ; x^3 - 2 > | x - 1 <=; ; x>0:1 0:1; not smooth
            r=sqrt(x); r - 2 > | x >= | x - 1 <=; ; x>0:1 0:1; not smooth
            a=arcsin(x); a - 2 > | x >= | x - 1 <=; ; x>0:1 0:1; not smooth
            a=arctan2(y,-1); a - 4 > | y + 1 >= | y - 1 <=; ; y>0:1 0:1; not smooth
            ; x^3 - 2 > | x >= | x - 1 <=; ; y>0:1 0:1; not bounded and distinct
            ; x^3 - 2 > | x >= | x - 1 <=; ; x,x>0:1 0:1; not bounded and distinct
            ; x^3 - 2 > | x >= | x - 1 <=; ; >0:1 0:1; no coordinate
            ; x + 1 > | 2*x - 1 < | x >= | x - 1 <=; ; x>0:1 1:1; differs
            ; x^3 - 2 > | x >= | x - 1 <=; ; x>0:1 y@0 0:1 0:2; differs
            ; x^3 - 2 > | x >= | x - 1 <=; ; x>0:1 0:1,1:1; differs
            ; x^3 - 2 > | x >= | x - 1 <=; ; none; is empty
            r=sqrt(x); r + 1 < | x >=; ; 0:1;
            r=sqrt(x); r + 1 < | 9*x + 1 >=; ; 0:1; not shown
            l=log(x); l - 1 > | 9*x - 1 >= | x - 1 <=; ; 0:1;
            l=log(x); l - 1 > | x >= | x - 1 <=; ; 0:1; not shown
            v=quotient(0,x); v - 1 > | 9*x - 1 >=; ; 0:1;
            v=quotient(0,x); v - 1 > | x >=; ; 0:1; not shown
            v=arccos(x); v - 4 > | x >= | 2*x - 1 <=; ; 0:1;
            v=arccos(x); v - 4 > | x >= | 9*x - 10 <=; ; 0:1; not shown
            v=arcsin(x); v - 4 > | x <= | 9*x + 10 >=; ; 0:1; not shown
            v=arctan2(y,x); v - 4 > | x + 1 <=; ; 0:1;
            v=arctan2(y,x); v - 3 > | x + 1 <=; ; 0:1; not shown
            v=arctan2(y,x); v - 4 > | x <=; ; 0:1; not shown
            v=pow(x,y); v + 1 < | x - 1 >=; ; 0:1;
            v=pow(x,y); v + 1 < | x >=; ; 0:1; not shown
            f=floor(x); f - 2 > | x >= | x - 1 <=; ; 0:1; not shown
            f=floor(x) e=exp(f); e - 3 > | f - 1 <=; ; f@0 0:1 0:1;
            """)
    void steps(String variables, String constraints, String solved, String tree, String fault) {
        verifiedUnless("box", fault, check(variables, constraints, solved, tree, 53));
    }

    @ParameterizedTest
    @CsvSource({
        "53, 323, >=, not shown",
        "100, 323, >=, not shown",
        "100, 324, >=,",
        "100, 323, <=,",
        "53, 324, >=, not shown"
    })
    void aHigherPrecisionSeesMore(int bits, String digits, String relation, String fault) {
        String constraint = "1000000000000000000000*p - 3141592653589793"
                + digits.replace("323", "238462").replace("324", "238463");
        verifiedUnless("box", fault, check("p=pi()", constraint + " " + relation, null, "0:1", bits));
    }

    private static double value(String function, double x, double y) {
        return switch (function.substring(0, function.indexOf('('))) {
            case "exp" -> Math.exp(x * y);
            case "sin" -> Math.sin(x * y);
            case "cos" -> Math.cos(x * y);
            case "arctan" -> Math.atan(x * y);
            case "log" -> Math.log(x * y);
            case "sqrt" -> Math.sqrt(x * x * x * y * y);
            case "arcsin" -> Math.asin(x * y);
            case "arccos" -> Math.acos(x * y);
            case "quotient" -> x / y;
            case "arctan2" -> Math.atan2(x, y);
            default -> Math.pow(x, y);
        };
    }

    private static String signed(double value) {
        return String.format(Locale.ROOT, "%+d/1000000000000", Math.round(value * 1e12));
    }

    /** Only the right slopes show that a function stays this close to its tangent plane, and none that it leaves it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x*y)",
                "sin(x*y)",
                "cos(x*y)",
                "arctan(x*y)",
                "log(x*y)",
                "sqrt(x^3*y^2)",
                "arcsin(x*y)",
                "arccos(x*y)",
                "quotient(x,y)",
                "arctan2(x,y)",
                "pow(x,y)"
            })
    void slopes(String function) {
        double h = 1e-6;
        double inX = (value(function, 0.4 + h, 1.5) - value(function, 0.4 - h, 1.5)) / (2 * h);
        double inY = (value(function, 0.4, 1.5 + h) - value(function, 0.4, 1.5 - h)) / (2 * h);
        double rest = value(function, 0.4, 1.5) - 0.4 * inX - 1.5 * inY;
        String box = " | x - 39999/100000 >= | x - 40001/100000 <= | y - 149999/100000 >= | y - 150001/100000 <=";
        for (int bits : new int[] {53, 80}) {
            String plane = "v" + signed(-inX) + "*x" + signed(-inY) + "*y";
            verified(check("v=" + function, plane + signed(-rest - 1e-8) + " >" + box, null, "0:1", bits));
            verified(check("v=" + function, plane + signed(-rest + 1e-8) + " <" + box, null, "0:1", bits));
            double corner = value(function, 0.4 + Math.signum(inX) * 1e-5, 1.5 + Math.signum(inY) * 1e-5);
            rejected(
                    "box",
                    "not shown",
                    check("v=" + function, "v" + signed(1e-10 - corner) + " >" + box, null, "0:1", bits));
        }
    }
}
