import java.util.function.*;

class Changed {

  static int lostStatic, nowInstance;
  int lost, nowStatic, nowLong;

  Changed() {}

  Changed(int lost) {}

  static int lostCall(String text, long[] numbers) {
    return 1;
  }

  static int instanceCall() {
    return 1;
  }

  int staticCall() {
    return 1;
  }

  int movedUp() {
    return 1;
  }
}

class NowAbstract {}

class ClassToFace {

  static int count() {
    return 1;
  }

  int get() {
    return 1;
  }
}

interface FaceToClass {
  static int count() {
    return 1;
  }

  int get();
}

/** Members that have gone, or changed their kind. */
class Members {

  static ClassToFace wasClass;
  static FaceToClass wasFace;
  static Changed none;

  static String order() {
    StringBuilder done = new StringBuilder();
    try {
      Changed.lostCall(done.append("arguments").toString(), null);
    } catch (NoSuchMethodError error) {
      done.append(", then the error");
    } finally {
      done.append(", then finally");
    }
    return done.toString();
  }

  static void run() {
    Main.tell("lost field", () -> new Changed().lost);
    Main.tell("lost field of null", () -> none.lost);
    Main.tell("lost static field", () -> Changed.lostStatic = 1);
    Main.tell("field of another type", () -> new Changed().nowLong);
    Main.tell("now static field", () -> new Changed().nowStatic);
    Main.tell("now instance field", () -> Changed.nowInstance);
    Main.tell("lost method", () -> Changed.lostCall("", null));
    Main.tell("lost constructor", () -> new Changed(1));
    Main.tell("now instance method", () -> Changed.instanceCall());
    Main.tell("now static method", () -> new Changed().staticCall());
    Main.tell("moved up", () -> new Changed().movedUp());
    Main.tell("order", Members::order);
    Main.tell("now abstract", () -> new NowAbstract());
    Main.tell("new interface", () -> new ClassToFace());
    Main.tell("virtual call of an interface", () -> wasClass.get());
    Main.tell("static call of an interface", () -> ClassToFace.count());
    Main.tell("interface call of a class", () -> wasFace.get());
    Main.tell("static interface call of a class", () -> FaceToClass.count());
    Main.tell("reference to a lost method", () -> (ToIntBiFunction<String, long[]>) Changed::lostCall);
    Main.tell("reference to a lost constructor", () -> (IntFunction<Object>) Changed::new);
    Main.tell("reference to a now instance method", () -> (IntSupplier) Changed::instanceCall);
    Main.tell("reference to a now static method", () -> (ToIntFunction<Changed>) Changed::staticCall);
    Main.show("reference to a now interface", () -> (IntSupplier) ClassToFace::count);
    Main.tell("reference to a now abstract class", () -> (Supplier<Object>) NowAbstract::new != null);
    Main.tell("its call", () -> ((Supplier<Object>) NowAbstract::new).get());
    Main.tell("lambda of a now class", () -> (FaceToClass) () -> 1);
    Main.tell("a method that Java lacks", () -> Bytecode.unheardOf());
    Main.tell("a class that Java lacks", () -> Bytecode.unheardOfClass());
  }
}
