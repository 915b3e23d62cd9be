/** Prints the nanoseconds that a call of each elementary function takes, at best, over ordinary arguments. */
public class Functions {

  interface Function {
    double of(double x);
  }

  static final double[] ARGUMENTS = new double[4096];
  static double sum;

  public static void main(String[] args) {
    for (int i = 0; i < ARGUMENTS.length; i++) ARGUMENTS[i] = 0.01 + i * 0.6180339887498949 % 1 * 0.98;
    time("Math.sin", x -> Math.sin(20 * x));
    time("Math.cos", x -> Math.cos(20 * x));
    time("Math.tan", x -> Math.tan(20 * x));
    time("Math.exp", x -> Math.exp(20 * x));
    time("Math.log", x -> Math.log(20 * x));
    time("Math.log10", x -> Math.log10(20 * x));
    time("Math.pow", x -> Math.pow(20 * x, 1 + x));
    time("Math.floor", x -> Math.floor(20 * x));
    time("Math.asin", x -> Math.asin(x));
    time("Math.atan2", x -> Math.atan2(x, 0.5 - x));
    time("Math.tanh", x -> Math.tanh(4 * x));
    time("Math.cbrt", x -> Math.cbrt(20 * x));
    time("Math.hypot", x -> Math.hypot(x, 1 - x));
    time("StrictMath.sin", x -> StrictMath.sin(20 * x));
    time("StrictMath.exp", x -> StrictMath.exp(20 * x));
    time("StrictMath.log", x -> StrictMath.log(20 * x));
    time("StrictMath.pow", x -> StrictMath.pow(20 * x, 1 + x));
  }

  static void time(String name, Function function) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 500; round++) {
      long started = System.nanoTime();
      sum += sweep(function);
      best = Math.min(best, System.nanoTime() - started);
    }
    System.out.println(name + " " + (double) best / ARGUMENTS.length);
  }

  static double sweep(Function function) {
    double total = 0;
    for (double x : ARGUMENTS) total += function.of(x);
    return total;
  }
}
