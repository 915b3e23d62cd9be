package java.lang;

import grail.FusedArithmetic;
import grail.Host;
import grail.maths.Exponentials;
import grail.maths.StrictArcs;
import grail.maths.StrictExponentials;
import grail.maths.StrictLogarithms;
import grail.maths.StrictPowers;
import grail.maths.Trigonometry;
import java.util.Random;

/** Elementary functions, rounding, and arithmetic that reports overflow. */
public final class Math {

  public static final double E = 2.718281828459045;
  public static final double PI = 3.141592653589793;
  /** From here on a double has no fraction, so adding it rounds to the nearest whole number. */
  private static final double ALL_WHOLE = 0x1p52;
  private static Random generator;

  private Math() {}

  public static double sqrt(double x) {
    return Host.sqrt(x);
  }

  public static double cbrt(double x) {
    return StrictPowers.cbrt(x);
  }

  /** The shift gives -1 if rounding went up and otherwise 0, with no branch to mispredict. */
  public static double floor(double x) {
    if (!(abs(x) < ALL_WHOLE)) return x;
    double nearest = x + copySign(ALL_WHOLE, x) - copySign(ALL_WHOLE, x);
    return copySign(nearest + (Host.doubleToBits(x - nearest + 0.0) >> 63), x);
  }

  public static double ceil(double x) {
    return -floor(-x);
  }

  public static double rint(double x) {
    return abs(x) < ALL_WHOLE ? copySign(abs(x) + ALL_WHOLE - ALL_WHOLE, x) : x;
  }

  public static double sin(double x) {
    return Trigonometry.sin(x);
  }

  public static double cos(double x) {
    return Trigonometry.cos(x);
  }

  public static double tan(double x) {
    return Trigonometry.tan(x);
  }

  public static double asin(double x) {
    return StrictArcs.asin(x);
  }

  public static double acos(double x) {
    return StrictArcs.acos(x);
  }

  public static double atan(double x) {
    return StrictArcs.atan(x);
  }

  public static double sinh(double x) {
    return StrictExponentials.sinh(x);
  }

  public static double cosh(double x) {
    return StrictExponentials.cosh(x);
  }

  public static double tanh(double x) {
    return StrictExponentials.tanh(x);
  }

  public static double exp(double x) {
    return Exponentials.exp(x);
  }

  public static double expm1(double x) {
    return StrictExponentials.expm1(x);
  }

  public static double log(double x) {
    return Exponentials.log(x);
  }

  public static double log10(double x) {
    return Exponentials.log10(x);
  }

  public static double log1p(double x) {
    return StrictLogarithms.log1p(x);
  }

  public static double atan2(double y, double x) {
    return StrictArcs.atan2(y, x);
  }

  public static double pow(double x, double y) {
    return Exponentials.pow(x, y);
  }

  public static double hypot(double x, double y) {
    return StrictPowers.hypot(x, y);
  }

  public static double toRadians(double degrees) {
    return degrees * 0.017453292519943295;
  }

  public static double toDegrees(double radians) {
    return radians * 57.29577951308232;
  }

  public static double random() {
    if (generator == null) generator = new Random();
    return generator.nextDouble();
  }

  public static int abs(int x) {
    return x < 0 ? -x : x;
  }

  public static int max(int a, int b) {
    return a >= b ? a : b;
  }

  public static int min(int a, int b) {
    return a <= b ? a : b;
  }

  public static int floorDiv(int a, int b) {
    int quotient = a / b;
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  public static int floorMod(int a, int b) {
    int remainder = a % b;
    return (remainder ^ b) < 0 && remainder != 0 ? remainder + b : remainder;
  }

  public static int incrementExact(int x) {
    return addExact(x, 1);
  }

  public static int decrementExact(int x) {
    return subtractExact(x, 1);
  }

  public static int negateExact(int x) {
    return subtractExact(0, x);
  }

  public static int absExact(int x) {
    if (x == Integer.MIN_VALUE) throw overflow("Overflow to represent absolute value of Integer.MIN_VALUE");
    return abs(x);
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static long max(long a, long b) {
    return a >= b ? a : b;
  }

  public static long min(long a, long b) {
    return a <= b ? a : b;
  }

  public static long floorDiv(long a, long b) {
    long quotient = a / b;
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  public static long floorMod(long a, long b) {
    long remainder = a % b;
    return (remainder ^ b) < 0 && remainder != 0 ? remainder + b : remainder;
  }

  public static long incrementExact(long x) {
    return addExact(x, 1);
  }

  public static long decrementExact(long x) {
    return subtractExact(x, 1);
  }

  public static long negateExact(long x) {
    return subtractExact(0, x);
  }

  public static long absExact(long x) {
    if (x == Long.MIN_VALUE) throw overflow("Overflow to represent absolute value of Long.MIN_VALUE");
    return abs(x);
  }

  public static long floorDiv(long a, int b) {
    return floorDiv(a, (long) b);
  }

  public static int floorMod(long a, int b) {
    return (int) floorMod(a, (long) b);
  }

  public static int toIntExact(long x) {
    if (x != (int) x) throw overflow("integer overflow");
    return (int) x;
  }

  public static int addExact(int a, int b) {
    return toIntExact((long) a + b);
  }

  public static int subtractExact(int a, int b) {
    return toIntExact((long) a - b);
  }

  public static int multiplyExact(int a, int b) {
    return toIntExact((long) a * b);
  }

  public static long addExact(long a, long b) {
    if (b < 0 ? a + b > a : a + b < a) throw overflow("long overflow");
    return a + b;
  }

  public static long subtractExact(long a, long b) {
    if (b < 0 ? a - b < a : a - b > a) throw overflow("long overflow");
    return a - b;
  }

  public static long multiplyExact(long a, int b) {
    return multiplyExact(a, (long) b);
  }

  public static long multiplyExact(long a, long b) {
    boolean small = a == (int) a && b == (int) b;
    if (!small && multiplyHigh(a, b) != (a * b) >> 63) throw overflow("long overflow");
    return a * b;
  }

  public static long multiplyFull(int a, int b) {
    return (long) a * b;
  }

  /** Long multiplication in halves, the upper ones signed. */
  public static long multiplyHigh(long a, long b) {
    long half = 0xffffffffL;
    long first = (a >> 32) * (b & half) + (((a & half) * (b & half)) >>> 32);
    long second = (a & half) * (b >> 32) + (first & half);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }

  private static ArithmeticException overflow(String message) {
    return new ArithmeticException(message);
  }

  public static float abs(float x) {
    return Host.bitsToFloat(Host.floatToBits(x) & Integer.MAX_VALUE);
  }

  /** Of two zeros the sum has the larger sign, and with a NaN it is NaN. */
  public static float max(float a, float b) {
    return a > b ? a : b > a ? b : a == b && a != 0 ? a : a + b;
  }

  public static float min(float a, float b) {
    return a < b ? a : b < a ? b : a == b && a != 0 ? a : -(-a - b);
  }

  public static float signum(float x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static float copySign(float magnitude, float sign) {
    return Host.floatToBits(sign) < 0 ? -abs(magnitude) : abs(magnitude);
  }

  /** Adding a half first would round twice. */
  public static int round(float x) {
    double below = floor(x);
    return (int) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int getExponent(float x) {
    return ((Host.floatToBits(x) >> 23) & 0xff) - Float.MAX_EXPONENT;
  }

  public static float ulp(float x) {
    return Float.isFinite(x) ? max(Float.MIN_VALUE, scalb((float) 1, getExponent(x) - 23)) : abs(x);
  }

  public static float nextUp(float x) {
    if (!(x < Float.POSITIVE_INFINITY)) return x;
    return x == 0 ? Float.MIN_VALUE : Host.bitsToFloat(Host.floatToBits(x) + (x > 0 ? 1 : -1));
  }

  public static float nextDown(float x) {
    return -nextUp(-x);
  }

  public static float nextAfter(float x, double towards) {
    return towards > x ? nextUp(x) : towards < x ? nextDown(x) : towards == x ? (float) towards : Float.NaN;
  }

  public static double abs(double x) {
    return Host.bitsToDouble(Host.doubleToBits(x) & Long.MAX_VALUE);
  }

  /** Of two zeros the sum has the larger sign, and with a NaN it is NaN. */
  public static double max(double a, double b) {
    return a > b ? a : b > a ? b : a == b && a != 0 ? a : a + b;
  }

  public static double min(double a, double b) {
    return a < b ? a : b < a ? b : a == b && a != 0 ? a : -(-a - b);
  }

  public static double signum(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static double copySign(double magnitude, double sign) {
    long unsigned = Host.doubleToBits(magnitude) & Long.MAX_VALUE;
    return Host.bitsToDouble(unsigned | (Host.doubleToBits(sign) & Long.MIN_VALUE));
  }

  /** Adding a half first would round twice. */
  public static long round(double x) {
    double below = floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int getExponent(double x) {
    return ((int) (Host.doubleToBits(x) >> 52) & 0x7ff) - Double.MAX_EXPONENT;
  }

  public static double ulp(double x) {
    return Double.isFinite(x) ? max(Double.MIN_VALUE, scalb((double) 1, getExponent(x) - 52)) : abs(x);
  }

  public static double nextUp(double x) {
    if (!(x < Double.POSITIVE_INFINITY)) return x;
    return x == 0 ? Double.MIN_VALUE : Host.bitsToDouble(Host.doubleToBits(x) + (x > 0 ? 1 : -1));
  }

  public static double nextDown(double x) {
    return -nextUp(-x);
  }

  public static double nextAfter(double x, double towards) {
    return towards > x ? nextUp(x) : towards < x ? nextDown(x) : towards == x ? (double) towards : Double.NaN;
  }

  public static float scalb(float x, int exponent) {
    return (float) scalb((double) x, exponent);
  }

  /** The odd step comes first, so that only the last can round. */
  public static double scalb(double x, int exponent) {
    int left = max(-2200, min(2200, exponent));
    for (int step = left % 512; left != 0; left -= step, step = left < 0 ? -512 : 512) x *= Host.bitsToDouble(
      (long) (step + Double.MAX_EXPONENT) << 52
    );
    return x;
  }

  public static double IEEEremainder(double x, double y) {
    double divisor = abs(y);
    double rest = abs(x) % (2 * divisor);
    if (rest > divisor - rest) {
      rest -= divisor;
      if (rest >= divisor - rest) rest -= divisor;
    }
    return Host.doubleToBits(x) < 0 ? -rest : rest;
  }

  public static double fma(double a, double b, double c) {
    return FusedArithmetic.multiplyAdd(a, b, c);
  }

  public static float fma(float a, float b, float c) {
    return FusedArithmetic.multiplyAdd(a, b, c);
  }
}
