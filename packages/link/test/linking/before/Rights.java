import java.util.function.*;
import p.*;

class Nest {

  private static int secret = 1;

  static class Stray {

    static int peek() {
      return secret;
    }
  }
}

/** Members and classes that have become less accessible. */
class Rights {

  private static int own = 3;

  static class Sibling extends Guarded {}

  static class Heir extends Guarded {

    Heir() {
      super(1);
    }

    void run() {
      Main.tell("protected, from a subclass", () -> family() + inherited + Guarded.family + Sibling.shared());
      Main.tell("protected, through a sibling", () -> new Sibling().family());
      Main.tell("protected field, through a sibling", () -> new Sibling().inherited);
      Main.tell("protected, by reference", () -> ((IntSupplier) Guarded::shared).getAsInt());
      Main.tell("protected, by reference to its own", () -> ((IntSupplier) this::family).getAsInt());
      Main.tell("protected, by reference to another's", () -> (ToIntFunction<Guarded>) Guarded::family != null);
      Main.tell("package, from a subclass", () -> local());
      Main.tell("final, from a subclass", () -> settled = 1);
      Main.tell("nestmate", () -> own);
    }
  }

  static String caught(Object value) {
    try {
      return "" + (value instanceof Hidden);
    } catch (IllegalAccessError error) {
      return "caught";
    }
  }

  static void run() {
    Object text = "x";
    Object nothing = null;
    Main.tell("private field", () -> Guarded.secret);
    Main.tell("package field", () -> Guarded.local = 1);
    Main.tell("protected field", () -> Guarded.family);
    Main.tell("private method", () -> new Guarded().secret());
    Main.tell("package method", () -> new Guarded().local());
    Main.tell("protected method", () -> new Guarded().family());
    Main.tell("protected constructor", () -> new Guarded(1));
    Main.tell("private constructor", () -> new Guarded(1L));
    Main.tell("final static field", () -> Guarded.fixed = 1);
    Main.tell("final field", () -> new Guarded().settled = 1);
    Main.tell("final field, read", () -> Guarded.fixed + new Guarded().settled);
    Main.tell("own final field, in an old class", () -> Bytecode.overwrite());
    Main.tell("hidden class", () -> Hidden.count());
    Main.tell("hidden literal", () -> Hidden.class);
    Main.tell("hidden array", () -> new Hidden[0]);
    Main.tell("hidden cast", () -> (Hidden) text);
    Main.tell("hidden cast of null", () -> (Hidden) nothing);
    Main.tell("hidden test", () -> caught(text));
    Main.tell("private, by reference", () -> (ToIntFunction<Guarded>) Guarded::secret);
    Main.tell("protected, by a stranger's reference", () -> (IntSupplier) Guarded::shared);
    Main.tell("hidden, by reference", () -> (IntSupplier) Hidden::count);
    Main.tell("hidden, in a lambda's type", () -> (Consumer<Hidden>) hidden -> {});
    Main.show("disowned by its nest", () -> Nest.Stray.peek());
    new Heir().run();
  }
}
