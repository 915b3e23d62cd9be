package grail;

/** The trusted primitives. Their contract is in the model's runtime.ts. */
public final class Host {

  private Host() {}

  public static native void write(int stream, byte[] bytes, int offset, int count);

  public static native int read(byte[] bytes, int offset, int count);

  public static native void exit(int status);

  public static native long nanoTime();

  public static native long currentTimeMillis();

  public static native int argument(int index, byte[] into);

  public static native int identityHash(Object object);

  public static native boolean copyArray(Object from, int fromOffset, Object to, int toOffset, int count);

  public static native int backtrace(int[] into);

  public static native int frameText(int frame, byte[] into);

  public static native Object load(byte[] request, byte[] reply);

  public static native int floatToBits(float x);

  public static native float bitsToFloat(int bits);

  public static native long doubleToBits(double x);

  public static native double bitsToDouble(long bits);

  public static native double sqrt(double x);

  // The rest are retired: only stored programs call them.

  public static native double floor(double x);

  public static native double ceil(double x);

  public static native double rint(double x);

  public static native double sin(double x);

  public static native double cos(double x);

  public static native double tan(double x);

  public static native double asin(double x);

  public static native double acos(double x);

  public static native double atan(double x);

  public static native double atan2(double y, double x);

  public static native double sinh(double x);

  public static native double cosh(double x);

  public static native double tanh(double x);

  public static native double exp(double x);

  public static native double expm1(double x);

  public static native double log(double x);

  public static native double log10(double x);

  public static native double log1p(double x);

  public static native double pow(double x, double y);

  public static native double cbrt(double x);

  public static native double hypot(double x, double y);
}
