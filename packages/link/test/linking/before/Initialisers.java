/** Code that outlives the failed initialiser of its class. */
class Initialisers {

  static Broken escaped;
  static Early early;
  static Face face;

  static int fail() {
    throw new IllegalStateException();
  }

  static class Broken {

    static int count = 7;
    int own = 5;

    static {
      escaped = new Broken();
      Finished.ready = true;
      fail();
    }

    static int twice(int n) {
      return 2 * n;
    }

    int read() {
      return count;
    }

    int write() {
      return count = 1;
    }

    int call() {
      return twice(own);
    }

    Object copy() {
      return new Broken();
    }

    String describe() {
      return "own " + own;
    }

    int sum(int turns) {
      int sum = 0;
      for (int i = 0; i < turns; i++) sum += count;
      return sum;
    }
  }

  /** Its initialisation ends while that of its superclass is under way. */
  static class Finished extends Broken {

    static boolean ready;

    static int inherited() {
      return count;
    }
  }

  static class Late extends Broken {}

  static class Maker {

    static {
      early = new Early();
      fail();
    }
  }

  static class Early extends Maker {

    static int count = 7;

    int read() {
      return count;
    }
  }

  interface Face {
    Object MADE = face = new Face() {};
    int COUNT = fail();

    default int read() {
      return COUNT;
    }

    default String describe(int n) {
      return "face " + n;
    }
  }

  static class Fatal {

    static int count = 1;

    static {
      if (count == 1) throw new AssertionError("as it is");
    }
  }

  /** Only the platform keeps its instance. */
  static class Input extends java.io.InputStream {

    static int next = 7;

    static {
      System.setIn(new Input());
      fail();
    }

    public int read() {
      return next;
    }
  }

  static void run() {
    Main.tell("first use", () -> Broken.count);
    Main.tell("second use", () -> Broken.count);
    Main.tell("own read", () -> escaped.read());
    Main.tell("own write", () -> escaped.write());
    Main.tell("own call", () -> escaped.call());
    Main.tell("own new", () -> escaped.copy());
    Main.tell("no statics", () -> escaped.describe());
    Main.tell("loop of no turns", () -> escaped.sum(0));
    Main.tell("loop", () -> escaped.sum(3));
    Main.tell("finished subclass", () -> Finished.ready && new Finished().own == 5);
    Main.tell("its inherited field", () -> Finished.inherited());
    Main.tell("after its own", () -> Finished.ready ? Broken.count : 0);
    Main.tell("late subclass", () -> new Late());
    Main.tell("late subclass again", () -> new Late());
    Main.tell("made by its superclass", () -> Early.count);
    Main.tell("its own read", () -> early.read());
    Main.tell("interface", () -> Face.COUNT);
    Main.tell("default method", () -> face.read());
    Main.tell("default method with no statics", () -> face.describe(1));
    Main.tell("handed to the platform", () -> Input.next);
    Main.tell("and back", () -> System.in.read());
    Main.tell("an error", () -> Fatal.count);
    Main.tell("after an error", () -> Fatal.count);
  }
}
