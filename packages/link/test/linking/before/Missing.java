import java.util.function.*;

class Present {}

class Orphan extends Gone {}

class Widow implements GoneFace {

  public int get() {
    return 1;
  }
}

/** Each use of a class that is not there. */
class Missing {

  static Gone held;

  static Gone same(Gone gone) {
    return gone;
  }

  static boolean isSet(Runnable task) {
    return task != null;
  }

  static String caught(Object value) {
    try {
      return "" + (value instanceof Orphan);
    } catch (NoClassDefFoundError absent) {
      return absent.getCause().toString();
    }
  }

  static class Catches {

    static int answer() {
      return 42;
    }

    static void neverCalled() {
      try {
        answer();
      } catch (IllegalStateException | GoneException e) {}
    }
  }

  static class HeirOfCatches extends Catches {}

  static class Tests {

    static String handle(boolean fails) {
      try {
        return fails ? "" + 1 / Integer.parseInt("0") : "fine";
      } catch (Throwable thrown) {
        if (thrown instanceof GoneException) return ((GoneException) thrown).toString();
        return "other";
      }
    }
  }

  static class Throws {

    static int answer = 42;

    static void neverCalled() {
      throw new GoneException();
    }
  }

  static class Widens {

    static Present widen(Gone gone) {
      return gone;
    }
  }

  static void run() {
    Object text = "x";
    Object nothing = null;
    Main.tell("literal", () -> Gone.class);
    Main.tell("array literal", () -> Gone[][].class);
    Main.tell("instanceof", () -> text instanceof Gone);
    Main.tell("instanceof array", () -> text instanceof Gone[]);
    Main.tell("instanceof null", () -> nothing instanceof Gone);
    Main.tell("instanceof caught", () -> caught(text));
    Main.tell("cast", () -> (Gone) text);
    Main.tell("cast null", () -> (Gone) nothing);
    Main.tell("array", () -> new Gone[0]);
    Main.tell("negative array", () -> new Gone[-1]);
    Main.tell("grid", () -> new Gone[1][1]);
    Main.tell("new", () -> new Gone());
    Main.tell("field", () -> Gone.count);
    Main.tell("call", () -> Gone.make());
    Main.tell("only named", () -> same(held) == null);
    Main.tell("as an interface", () -> isSet(held));
    Main.tell("concatenated", () -> "" + held.hashCode());
    Main.tell("superclass", () -> new Orphan());
    Main.tell("superclass literal", () -> Orphan.class);
    Main.tell("superinterface", () -> new Widow());
    Main.tell("lambda", () -> (GoneFace) () -> 1);
    Main.tell("method reference", () -> (IntSupplier) Gone::make);
    Main.tell("constructor reference", () -> (Supplier<Object>) Gone::new);
    Main.tell("reference's type", () -> (UnaryOperator<Gone>) Missing::same);
    Main.tell("catch clause", () -> Catches.answer());
    Main.tell("catch clause again", () -> new Catches());
    Main.tell("catch clause above", () -> new HeirOfCatches());
    Main.tell("catch clause literal", () -> Catches.class);
    Main.tell("test in a handler", () -> Tests.handle(false));
    Main.tell("test in a handler that runs", () -> Tests.handle(true));
    Main.tell("throw", () -> Throws.answer);
    Main.tell("widening", () -> Widens.widen(null));
  }
}
