import java.util.function.*;

interface Named {
  String name();
}

interface Titled extends Named {
  default String title() {
    return "Dr " + name();
  }
}

interface Greeter<T extends Named> {
  void greet(T named);
}

class Lapsed implements Titled, Runnable {

  public String name() {
    return "lapsed";
  }

  public void run() {}
}

/** An object whose class no longer implements an interface passes for one, until it is asked to act as one. */
class Impostors {

  static Titled held;

  static String nameOf(Named named) {
    try {
      return named.name();
    } catch (IncompatibleClassChangeError error) {
      return "caught";
    }
  }

  static Titled make(boolean honest) {
    return honest ? () -> "honest" : new Lapsed();
  }

  static void run() {
    Main.tell("called at once", () -> ((Titled) (held = new Lapsed())).title());
    for (boolean honest : new boolean[] { true, false }) {
      Main.tell("stored", () -> (held = make(honest)) != null);
      Main.tell("called", () -> held.title());
      Main.tell("passed on", () -> nameOf(held));
      Main.tell("tested", () -> (Object) held instanceof Named);
      Main.tell("cast", () -> ((Named) (Object) held).name());
      Main.tell("put in an array", () -> new Named[] { held }.length);
    }
    Main.tell("receiver of a reference", () -> (Function<Lapsed, String>) Named::name != null);
    Main.tell("argument of a reference", () -> (Function<Lapsed, String>) Impostors::nameOf != null);
    Main.tell("result of a reference", () -> ((Supplier<Named>) Lapsed::new).get().name());
    Main.tell("bound of a lambda", () -> ((Greeter<Lapsed>) lapsed -> {}) != null);
    Main.tell("given to the library", () -> {
      java.util.Optional.empty().ifPresentOrElse(null, new Lapsed());
      return "ran";
    });
  }
}
