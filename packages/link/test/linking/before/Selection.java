import java.util.function.*;
import p.Base;

interface Left {
  default int pick() {
    return 1;
  }
}

interface Right {}

interface Narrower extends Left {}

class Parent {

  public int get() {
    return 1;
  }

  public int shy() {
    return 1;
  }

  public int secret() {
    return 1;
  }

  public int alone() {
    return 1;
  }
}

class Grandparent {

  int level() {
    return 1;
  }
}

class Middle extends Grandparent {}

class Nephew extends Parent {}

/** Which method a call runs, and what it throws if there is none. */
class Selection {

  interface Wants {
    int shy();

    int secret();

    int alone();
  }

  static class Both implements Left, Right {}

  static class Resolves extends Both {

    public int pick() {
      return 3;
    }

    int above() {
      return super.pick();
    }
  }

  interface Joined extends Left, Right {}

  static class Joins implements Joined {

    public int pick() {
      return Joined.super.pick();
    }
  }

  static class Reabstracted implements Narrower {}

  static class AsksAbove implements Narrower {

    public int pick() {
      return Narrower.super.pick();
    }
  }

  static class Child extends Parent implements Wants {

    int above() {
      return super.get();
    }
  }

  static class Bold extends Child {

    public int shy() {
      return 3;
    }
  }

  static class GreatNephew extends Nephew {

    int above() {
      return super.alone();
    }
  }

  static class Low extends Middle {

    int level() {
      return super.level();
    }
  }

  static void run() {
    for (Left left : new Left[] { new Left() {}, new Both(), new Resolves(), new Joins(), new Reabstracted(), new AsksAbove() }) {
      Main.tell("default of " + left.getClass().getName(), () -> left.pick());
    }
    Main.tell("conflict, by a virtual call", () -> new Both().pick());
    Main.tell("conflict, by a super call", () -> new Resolves().above());
    Main.tell("conflict, by reference", () -> ((IntSupplier) new Both()::pick).getAsInt());
    Main.tell("abstract again, by a virtual call", () -> new Reabstracted().pick());
    Main.tell("now abstract", () -> new Child().get());
    Main.tell("now abstract, by a super call", () -> new Child().above());
    Main.tell("now static, by a super call", () -> new GreatNephew().above());
    Main.tell("now static, by a virtual call", () -> new GreatNephew().alone());
    for (Wants wants : new Wants[] { new Child(), new Bold(), null }) {
      Main.tell("not public", () -> wants.shy());
      Main.tell("not public, by reference", () -> ((ToIntFunction<Wants>) Wants::shy).applyAsInt(wants));
      Main.tell("private", () -> wants.secret());
      Main.tell("static", () -> wants.alone());
    }
    Main.tell("a new method between", () -> new Low().level());
    Main.tell("a static method between", () -> new Skips().above());
    for (Base base : new Base[] { new q.Stranger(), new q.Stranger.Heir(), new Base.Native() }) {
      Main.tell("package-private", () -> Base.ask(base));
    }
  }
}
