// Each method shows one thing about the λJVM that javac's output lifts to.
import java.util.*;

public class Shapes {
  static final String TEXT = "nul\0 dash\u2014 emoji\uD83D\uDE00 lone\uD800";

  static int sum(int limit, int step) {
    int total = 0;
    int unchanged = step * 2;
    for (int i = 0; i < limit; i++) total += unchanged;
    return total;
  }

  static int swaps(int a, int b, int n) {
    while (n-- > 0) { int t = a; a = b; b = t; }
    return a * 10 + b;
  }

  static int compares(float x, double y, long z) {
    return (x > 1 ? 1 : 0) + (!(x <= 1) ? 2 : 0) + (y < 1 ? 4 : 0) + (!(y >= 1) ? 8 : 0) + (z >= 1 ? 16 : 0)
        + (x == 1 ? 32 : 0) + (y != 1 ? 64 : 0);
  }

  static int joins(boolean flag) {
    var list = flag ? new ArrayList<String>() : new LinkedList<String>();
    list.add(TEXT);
    return list.size();
  }

  static Object constructs(boolean flag) {
    return new StringBuilder(flag ? "x" : "y");
  }

  static int cannotThrow(int n) {
    try { return n / 2 + 1; } finally { n++; }
  }

  static int catches(int[] numbers, int n) {
    int stage = 1;
    try {
      stage = numbers[0];
      stage = 7 / n;
      if (n == 3) throw new Error();
    } catch (ArithmeticException e) {
      return stage + 100;
    } catch (NullPointerException | Error e) {
      return stage + 200;
    }
    return stage;
  }

  // javac keeps the uninitialised object in locals while the handler and the loop run.
  static Object spills(int n) {
    return new StringBuilder(switch (n) {
      default -> {
        for (;; n++) try { yield "q" + 6 / n; } catch (ArithmeticException e) { continue; }
      }
    });
  }

  static boolean flags(boolean[] array) {
    return array[0];
  }

  public static void main(String[] args) {
    System.out.println(sum(3, 4) + " " + swaps(1, 2, 3) + " " + swaps(1, 2, 4) + " " + joins(true) + constructs(false));
    System.out.println(spills(0));
    for (float x : new float[] {0, 1, 2, Float.NaN}) System.out.println(compares(x, x, (long) x));
    System.out.println(cannotThrow(5) + " " + catches(null, 1) + " " + catches(new int[] {5}, 0));
    System.out.println(catches(new int[1], 3) + " " + flags(new boolean[] {true}) + " " + TEXT.hashCode());
  }
}
