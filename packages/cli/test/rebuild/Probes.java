// Runs with the classes named Absent* taken away, and with Hidden no longer public.
import java.util.concurrent.Callable;

public class Probes {
  interface Present {}

  static class AbsentBase implements Present {}
  static class AbsentLeft extends AbsentBase {}
  static class AbsentRight extends AbsentBase {}
  static class AbsentMembers {
    static int shared;
    int own;

    static void act() {}
  }
  static class AbsentFault extends RuntimeException {}

  static class Joins {
    static Object kept;

    static Object asObject(boolean left) {
      Object chosen = left ? new AbsentLeft() : (Object) new AbsentRight();
      kept = chosen;
      return chosen;
    }

    static Present asInterface(boolean left) {
      Present chosen;
      if (left) chosen = new AbsentLeft();
      else chosen = new AbsentRight();
      kept = chosen;
      return chosen;
    }

    static int inArrays(boolean left) {
      Object[] chosen;
      if (left) chosen = new AbsentLeft[1];
      else chosen = new AbsentRight[1];
      for (Object each : chosen) kept = each;
      return chosen.length;
    }

    static void inHandlers() {
      Object chosen = new AbsentLeft();
      try {
        kept = chosen;
        chosen = new AbsentRight();
        kept = chosen;
      } finally {
        kept = chosen;
      }
    }
  }

  static class Tests {
    static String ofException(Runnable work) {
      try {
        work.run();
        return "done";
      } catch (Throwable thrown) {
        if (thrown instanceof AbsentFault) return ((AbsentFault) thrown).getMessage();
        return "other";
      }
    }
  }

  static class Protected implements Cloneable {
    static class Left extends Protected {}
    static class Right extends Protected {}

    static Object copy(boolean left) throws CloneNotSupportedException {
      return (left ? new Left() : new Right()).clone() != null;
    }
  }

  static String caught(Object value) {
    try {
      return value instanceof AbsentBase ? "is" : "is not";
    } catch (NoClassDefFoundError error) {
      return "caught";
    }
  }

  static String unused(Object value) {
    try {
      boolean ignored = value instanceof AbsentBase[];
      return "present";
    } catch (LinkageError error) {
      return "caught";
    }
  }

  static String locked(Object value) {
    try {
      synchronized (value) {
        return value instanceof AbsentBase ? "is" : "is not";
      }
    } catch (LinkageError error) {
      return "holds the lock: " + Thread.holdsLock(value);
    }
  }

  static String betweenHandlers(Object value) {
    try {
      try {
        value.hashCode();
      } catch (LinkageError error) {
        return "wrong";
      }
      return String.valueOf(value instanceof AbsentBase);
    } catch (Error error) {
      return "outer";
    }
  }

  static String outOfReach(Object value) {
    try {
      return value instanceof library.Hidden ? "is" : "is not";
    } catch (IllegalAccessError error) {
      return "caught";
    }
  }

  /** Nothing reads what these instructions give, so only the error that each throws can keep it there. */
  static String others(int which, Object value) {
    try {
      Object unread = switch (which) {
        case 0 -> AbsentBase.class;
        case 1 -> (AbsentBase) value;
        case 2 -> new AbsentBase[0];
        case 3 -> new AbsentBase[0][0];
        case 4 -> new AbsentBase();
        case 5 -> (Runnable) AbsentMembers::act;
        default -> null;
      };
      int number = which == 6 ? AbsentMembers.shared * 0 : which == 7 ? ((AbsentMembers) null).own : 0;
      if (which == 8) AbsentMembers.act();
      boolean ofNull = (Object) null instanceof AbsentBase;
      boolean ofText = which == 9 && (Object) "" instanceof AbsentBase;
      return "nothing";
    } catch (LinkageError error) {
      return error.getClass().getName();
    }
  }

  static void show(String name, Callable<Object> work) {
    try {
      System.out.println(name + ": " + work.call());
    } catch (Throwable thrown) {
      System.out.println(name + ": " + thrown.getClass().getName());
    }
  }

  public static void main(String[] args) {
    show("caught", () -> caught(""));
    show("unused", () -> unused(""));
    show("locked", () -> locked(""));
    show("between handlers", () -> betweenHandlers(""));
    show("out of reach", () -> outOfReach(""));
    show("joins", () -> Joins.kept);
    show("no exception", () -> Tests.ofException(() -> {}));
    show("exception", () -> Tests.ofException(() -> "".charAt(1)));
    for (int which = 0; which <= 10; which++) System.out.println(which + ": " + others(which, ""));
    show("protected", () -> Protected.copy(true));
  }
}
