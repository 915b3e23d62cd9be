// Compiled for Java 1.4, where each finally block is a subroutine.
public class Finally {
  static int returns(int n) {
    try { return 1; } finally { if (n == 2) return 2; }
  }

  static long loops(int n) {
    long total = 0;
    for (int i = 0; i < 5; i++) {
      try {
        try {
          if (i == n) continue;
          total += 10 / (i - 2);
        } finally {
          total *= 3;
          try { if (i == n + 2) throw new IllegalStateException(); } finally { total++; }
        }
      } catch (ArithmeticException e) {
        total -= 7;
      } catch (IllegalStateException e) {
        String kept = "kept";
        try { total += kept.length(); } finally { if (n == 1) break; }
      } finally {
        synchronized (Finally.class) { total += i; }
      }
    }
    return total;
  }

  static String joins(int n) {
    Object value = null;
    try {
      if (n == 0) return "early";
      value = new int[n];
    } finally {
      value = n > 1 ? (Object) new StringBuffer(n > 2 ? "big" : "small") : "text";
    }
    return value.toString();
  }

  public static void main(String[] args) {
    for (int n = 0; n < 4; n++) System.out.println(returns(n) + " " + loops(n) + " " + joins(n));
  }
}
