package first;

import api.Task;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;

public class Tasks {

  /** Keeps a list alive through many collections, from a static field and from its frame. */
  public static class Allocates extends Task {
    record Link(int[] values, Link next) {}

    static Link kept;

    protected Object work() {
      Link local = null;
      for (int i = 0; i < 2000; i++) {
        Link garbage = new Link(new int[2000], null);
        if (i % 100 == 0) kept = new Link(new int[] {i}, kept);
        if (i % 500 == 0) local = new Link(new int[] {garbage.values.length}, local);
      }
      for (Link each = kept; each != null; each = each.next) total += each.values[0];
      for (Link each = local; each != null; each = each.next) total += each.values[0];
      return total;
    }
  }

  /** Reaches library code, and slots of the host's objects, that the host never did. */
  public static class Borrows extends Task {
    enum Colour { RED, GREEN }

    protected String name() {
      return "not " + super.name();
    }

    protected Object work() {
      List<String> list = Task.spare();
      list.add(GREETING);
      list.removeIf(each -> each.equals("b"));
      TreeMap<String, IntFunction<Object>> table = new TreeMap<>();
      for (String each : list) table.put(each, n -> each.repeat(n));
      boolean isInterned = new String("only in loaded code").intern() == "only in loaded code";
      return table.firstEntry().getValue().apply(3) + " " + Colour.valueOf("GREEN") + " " + isInterned + " " + ("hello" == GREETING);
    }
  }

  public static class Throws extends Task {
    static class Own extends Task.Failure {
      Own() {
        super("from loaded code");
      }
    }

    protected Object work() {
      try {
        Task.spare().get(9);
      } catch (IndexOutOfBoundsException expected) {
        throw new Own();
      }
      return null;
    }
  }

  public static class Recurses extends Task {
    int down(int n) {
      return down(n + 1) + 1;
    }

    protected Object work() {
      try {
        return down(0);
      } catch (StackOverflowError expected) {
        return "an overflow";
      }
    }
  }

  public static class BadStart {
    static int zero, value = 1 / zero;
  }

  public static class BadConstructor {
    public BadConstructor() {
      throw new IllegalStateException("no");
    }
  }

  public static class Hidden {
    private Hidden() {}
  }

  public static class Particular {
    public Particular(int value) {}
  }

  public abstract static class Vague {
    public Vague() {}
  }
}
