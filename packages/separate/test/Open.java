import java.lang.reflect.Array;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** What a unit cannot decide by itself: who extends its classes, who tests for them, and what others' code changes. */
public class Open {

  interface I0 {}
  interface I1 {}
  interface I2 {}
  interface I3 {}
  interface I4 {}
  interface I5 {}
  interface I6 {}
  interface I7 {}
  interface I8 {}
  interface I9 {}
  interface I10 {}
  interface I11 {}
  interface I12 {}
  interface I13 {}
  interface I14 {}
  interface I15 {}
  interface I16 {}
  interface I17 {}
  interface I18 {}
  interface I19 {}

  /** Has more interfaces than can each lie where their names hash to. */
  static class Many implements I0, I1, I2, I3, I4, I5, I6, I7, I8, I9, I10, I11, I12, I13, I14, I15, I16, I17, I18, I19 {}

  static class Few implements I3, I7, I11 {}

  static class D0 {
    int depth() {
      return 0;
    }
  }

  static class D1 extends D0 {}
  static class D2 extends D1 {}
  static class D3 extends D2 {}
  static class D4 extends D3 {}
  static class D5 extends D4 {}
  static class D6 extends D5 {}
  static class D7 extends D6 {}
  static class D8 extends D7 {}
  static class D9 extends D8 {}

  /** Lies deeper than a display has places for. */
  static class D10 extends D9 {
    int depth() {
      return 10;
    }
  }

  static class Counter {
    static int count;
    int field;

    static void bump(Counter counter) {
      for (int i = 0; i < 3; i++) count += ++counter.field;
    }
  }

  static class Parent {
    static {
      System.out.println("parent is initialised");
    }
  }

  static class Child extends Parent {
    static final String NAME = "child";

    static Supplier<String> named(int n) {
      return () -> NAME + n;
    }
  }

  static Escapes escaped;

  static class Escapes {
    static int zero, value;

    static {
      escaped = new Escapes();
      value = 1 / zero;
    }

    int read() {
      return value;
    }
  }

  enum Suit { HEARTS, SPADES }

  record Pair(Suit suit, int[] ranks) implements Cloneable {}

  static class Sheep implements Cloneable {
    long wool = 5;

    synchronized Sheep twin() throws CloneNotSupportedException {
      System.out.println(Thread.holdsLock(this));
      return (Sheep) clone();
    }
  }

  static String tests(Object x) {
    boolean[] answers = {
      x instanceof I0, x instanceof I1, x instanceof I2, x instanceof I3, x instanceof I4,
      x instanceof I5, x instanceof I6, x instanceof I7, x instanceof I8, x instanceof I9,
      x instanceof I10, x instanceof I11, x instanceof I12, x instanceof I13, x instanceof I14,
      x instanceof I15, x instanceof I16, x instanceof I17, x instanceof I18, x instanceof I19,
      x instanceof D7, x instanceof D8, x instanceof D9, x instanceof D10,
      x instanceof I7[], x instanceof D3[], x instanceof Object[], x instanceof Cloneable,
    };
    StringBuilder row = new StringBuilder();
    for (boolean each : answers) row.append(each ? 'y' : '.');
    return row + " " + x.getClass().getName();
  }

  public static void main(String[] args) throws Exception {
    Object[] all = {new Many(), new Few(), new D8(), new D10(), new Few[1], new D10[1], new int[1][1], "text"};
    for (Object each : all) System.out.println(tests(each));
    Object[] typed = new I19[1];
    for (Object each : all) {
      try {
        typed[0] = each;
        System.out.println("stored");
      } catch (ArrayStoreException expected) {
        System.out.println(expected.getMessage());
      }
    }
    D0 deep = args.length == 0 ? (D0) all[3] : new D0();
    System.out.println(deep.depth());

    Counter counter = new Counter();
    for (int i = 0; i < 3; i++) {
      int before = Counter.count + counter.field;
      Counter.bump(counter);
      System.out.println(before + " " + (Counter.count + counter.field));
    }

    System.out.println(Child.named(1).get() + Child.named(2).get());
    for (IntSupplier attempt : new IntSupplier[] {() -> Escapes.value, () -> escaped.read()}) {
      try {
        System.out.println(attempt.getAsInt());
      } catch (LinkageError expected) {
        System.out.println(expected.getClass().getSimpleName());
      }
    }

    System.out.println(new Pair(Suit.valueOf("SPADES"), null) + " " + Suit.class.getEnumConstants().length);
    System.out.println(new Sheep().twin().wool + " " + (new String("text").intern() == all[7]));
    System.out.println(Array.newInstance(counter.getClass(), 2).getClass().getSimpleName());
    System.out.println(Supplier.class.isInstance(Child.named(3)));
  }
}
