class NowFinal {}

class NowSealed {}

interface NowSealedFace {}

class NowInterface {}

interface NowClass {}

class NowFixed {

  void act() {}
}

class Hen {}

class Egg extends Hen {}

/** Classes whose supertypes have changed under them. */
class Derivation {

  static class OfFinal extends NowFinal {

    static int count = 1;
  }

  static class Below extends OfFinal {}

  static class OfSealed extends NowSealed {}

  static class OfSealedFace implements NowSealedFace {}

  static class OfInterface extends NowInterface {}

  static class OfClass implements NowClass {}

  static class Overrides extends NowFixed {

    void act() {}
  }

  static class OfHidden extends p.Hidden {}

  static class OfHiddenFace implements p.HiddenFace {}

  static String caught(Object value) {
    try {
      return "" + (value instanceof OfFinal);
    } catch (LinkageError error) {
      return "caught";
    }
  }

  static void run() {
    Main.tell("final", () -> new OfFinal());
    Main.tell("final, by a field", () -> OfFinal.count);
    Main.tell("final, further down", () -> new Below[0]);
    Main.tell("final, by a test", () -> caught("x"));
    Main.tell("sealed", () -> new OfSealed());
    Main.tell("sealed interface", () -> new OfSealedFace());
    Main.tell("extends an interface", () -> new OfInterface());
    Main.tell("implements a class", () -> new OfClass());
    Main.tell("overrides a final method", () -> new Overrides());
    Main.tell("hidden superclass", () -> new OfHidden());
    Main.tell("hidden superinterface", () -> new OfHiddenFace());
    Main.tell("circle", () -> new Egg());
    Main.tell("circle, from its other side", () -> Hen.class);
  }
}
