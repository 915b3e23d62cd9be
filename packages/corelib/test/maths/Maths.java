/**
 * `Maths COUNT` prints a checksum for each function, over the special arguments and so many others.
 * `Maths COUNT list` prints each call of the functions that Math is free to approximate in its own way.
 */
public class Maths {

  interface Function {
    double of(double x, double y);
  }

  static int count;
  static boolean lists;

  public static void main(String[] args) {
    count = Integer.parseInt(args[0]);
    lists = args.length > 1;
    if (!lists) specified();
    unary("free sin", (x, y) -> Math.sin(x));
    unary("free cos", (x, y) -> Math.cos(x));
    unary("free tan", (x, y) -> Math.tan(x));
    unary("free exp", (x, y) -> Math.exp(x));
    unary("free log", (x, y) -> Math.log(x));
    unary("free log10", (x, y) -> Math.log10(x));
    binary("free pow", Math::pow);
  }

  static void specified() {
    unary("StrictMath.sin", (x, y) -> StrictMath.sin(x));
    unary("StrictMath.cos", (x, y) -> StrictMath.cos(x));
    unary("StrictMath.tan", (x, y) -> StrictMath.tan(x));
    unary("StrictMath.asin", (x, y) -> StrictMath.asin(x));
    unary("StrictMath.acos", (x, y) -> StrictMath.acos(x));
    unary("StrictMath.atan", (x, y) -> StrictMath.atan(x));
    unary("StrictMath.sinh", (x, y) -> StrictMath.sinh(x));
    unary("StrictMath.cosh", (x, y) -> StrictMath.cosh(x));
    unary("StrictMath.tanh", (x, y) -> StrictMath.tanh(x));
    unary("StrictMath.exp", (x, y) -> StrictMath.exp(x));
    unary("StrictMath.expm1", (x, y) -> StrictMath.expm1(x));
    unary("StrictMath.log", (x, y) -> StrictMath.log(x));
    unary("StrictMath.log10", (x, y) -> StrictMath.log10(x));
    unary("StrictMath.log1p", (x, y) -> StrictMath.log1p(x));
    unary("StrictMath.cbrt", (x, y) -> StrictMath.cbrt(x));
    unary("StrictMath.sqrt", (x, y) -> StrictMath.sqrt(x));
    unary("StrictMath.floor", (x, y) -> StrictMath.floor(x));
    unary("StrictMath.ceil", (x, y) -> StrictMath.ceil(x));
    unary("StrictMath.rint", (x, y) -> StrictMath.rint(x));
    unary("StrictMath.ulp", (x, y) -> StrictMath.ulp(x));
    unary("StrictMath.toRadians", (x, y) -> StrictMath.toRadians(x));
    unary("StrictMath.toDegrees", (x, y) -> StrictMath.toDegrees(x));
    unary("Math.asin", (x, y) -> Math.asin(x));
    unary("Math.acos", (x, y) -> Math.acos(x));
    unary("Math.atan", (x, y) -> Math.atan(x));
    unary("Math.sinh", (x, y) -> Math.sinh(x));
    unary("Math.cosh", (x, y) -> Math.cosh(x));
    unary("Math.tanh", (x, y) -> Math.tanh(x));
    unary("Math.expm1", (x, y) -> Math.expm1(x));
    unary("Math.log1p", (x, y) -> Math.log1p(x));
    unary("Math.cbrt", (x, y) -> Math.cbrt(x));
    binary("Math.atan2", Math::atan2);
    binary("Math.hypot", Math::hypot);
    binary("StrictMath.atan2", StrictMath::atan2);
    binary("StrictMath.hypot", StrictMath::hypot);
    binary("StrictMath.pow", StrictMath::pow);
    binary("StrictMath.copySign", StrictMath::copySign);
    binary("StrictMath.IEEEremainder", StrictMath::IEEEremainder);
    binary("StrictMath.nextAfter", StrictMath::nextAfter);
    binary("StrictMath.scalb", (x, y) -> StrictMath.scalb(x, (int) y));
    unary("StrictMath.round", (x, y) -> StrictMath.round(x));
    unary("StrictMath.round of a float", (x, y) -> StrictMath.round((float) x));
    unary("StrictMath.ulp of a float", (x, y) -> StrictMath.ulp((float) x));
    unary("StrictMath.nextUp of a float", (x, y) -> StrictMath.nextUp((float) x));
    unary("StrictMath.getExponent of a float", (x, y) -> StrictMath.getExponent((float) x));
    binary("StrictMath.scalb of a float", (x, y) -> StrictMath.scalb((float) x, (int) y));
  }

  static void unary(String name, Function function) {
    tryOut(name, function, new double[] { 1 });
  }

  static void binary(String name, Function function) {
    tryOut(name, function, Arguments.SPECIAL);
  }

  static void tryOut(String name, Function function, double[] seconds) {
    long sum = 0;
    for (double x : Arguments.SPECIAL) {
      for (double y : seconds) {
        for (int signs = 0; signs < (seconds.length > 1 ? 4 : 2); signs++) {
          sum = fold(sum, name, function, signs % 2 == 0 ? x : -x, signs < 2 ? y : -y);
        }
      }
    }
    Arguments arguments = new Arguments();
    for (int i = 0; i < count; i++) {
      double x = arguments.next();
      sum = fold(sum, name, function, x, seconds.length > 1 ? arguments.beside(x) : 0);
    }
    if (!lists) System.out.println(name + " " + sum);
  }

  static long fold(long sum, String name, Function function, double x, double y) {
    long result = Double.doubleToLongBits(function.of(x, y));
    if (lists) {
      System.out.println(name + " " + Double.doubleToLongBits(x) + " " + Double.doubleToLongBits(y) + " " + result);
    }
    return (Long.rotateLeft(sum, 23) + result) * 0x9e3779b97f4a7c15L;
  }
}
