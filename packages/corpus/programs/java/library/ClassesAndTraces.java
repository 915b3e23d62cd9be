import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** What the linker writes for itself: class objects, clones and adapted lambdas. Then stack traces. */
public class ClassesAndTraces {

    interface Marker {}

    interface Loose<T> {
        Object take(T value);
    }

    interface Tight {
        Object take(String value);
    }

    /** Its lambdas need a bridge. */
    interface Both extends Loose<String>, Tight {}

    static class Sheep implements Cloneable {

        long wool = 3;
        int[] lambs = { 1 };

        Sheep twin() throws CloneNotSupportedException {
            return (Sheep) clone();
        }
    }

    static class Ram extends Sheep implements Marker {

        String horns = "curled";
    }

    static class Broken extends RuntimeException {

        Broken(Throwable cause) {
            super("broken", cause);
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void classes() throws CloneNotSupportedException {
        class Local {}
        Object[] things = { new Ram(), new Local(), new Object() {}, new int[0][], new Sheep[0], "", new Object() };
        for (Object thing : things) {
            Class<?> c = thing.getClass();
            show(
                c,
                c.getSimpleName(),
                c.getCanonicalName(),
                c.getSuperclass(),
                c.getComponentType(),
                Marker.class.isInstance(thing)
            );
        }
        show(
            int.class,
            Marker.class,
            Object[].class.isAssignableFrom(Sheep[].class),
            Ram.class.isAssignableFrom(Sheep.class)
        );
        show(
            Array.newInstance(Ram.class, 1).getClass(),
            Array.newInstance(long.class, 2),
            Array.newInstance(things[1].getClass(), 1)
        );

        Ram ram = new Ram();
        ram.wool = 9;
        Ram twin = (Ram) ram.twin();
        Sheep[] flock = new Ram[] { ram };
        show(twin != ram, twin.wool, twin.horns, twin.lambs == ram.lambs, flock.clone().getClass(), ram.lambs.clone());
    }

    static void lambdas() {
        Both both = text -> text + "!";
        Supplier<String> marked = (Supplier<String> & Marker & Serializable) () -> "marked";
        ToDoubleFunction<Character> widening = Math::abs;
        Function<Short, Long> boxing = Long::reverse;
        LongSupplier unboxing = Arrays.asList(7).iterator()::next;
        show(
            ((Loose<String>) both).take("a"),
            ((Tight) both).take("b"),
            marked instanceof Marker,
            marked instanceof Serializable
        );
        show(widening.applyAsDouble('a'), boxing.apply((short) 1), unboxing.getAsLong());
    }

    static void fail(int[] none) {
        try {
            none[0]++;
        } catch (RuntimeException e) {
            Broken broken = new Broken(e);
            broken.addSuppressed(new Error("aside"));
            throw broken;
        }
    }

    public static void main(String[] args) throws Exception {
        classes();
        lambdas();
        try {
            Runnable action = () -> fail(new int[0]);
            action.run();
        } catch (Broken e) {
            StringWriter text = new StringWriter();
            e.printStackTrace(new PrintWriter(text));
            System.out.print(text);
            show(e.getStackTrace()[0].getMethodName(), e.getStackTrace()[0].getLineNumber());
        }
    }
}
