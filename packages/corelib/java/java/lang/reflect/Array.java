package java.lang.reflect;

/** Arrays whose class is known only at run time. */
public final class Array {

  private Array() {}

  public static Object newInstance(Class<?> element, int length) {
    Object array = element.$newArray(length);
    if (array == null) throw new LinkageError("the program was linked with no arrays of " + element.getName());
    return array;
  }

  public static int getLength(Object array) {
    if (array instanceof Object[] a) return a.length;
    if (array instanceof int[] a) return a.length;
    if (array instanceof char[] a) return a.length;
    if (array instanceof byte[] a) return a.length;
    if (array instanceof long[] a) return a.length;
    if (array instanceof double[] a) return a.length;
    if (array instanceof float[] a) return a.length;
    if (array instanceof short[] a) return a.length;
    if (array instanceof boolean[] a) return a.length;
    throw array == null ? new NullPointerException() : new IllegalArgumentException("Argument is not an array");
  }

  public static void set(Object array, int index, Object value) {
    if (array instanceof Object[] a) a[index] = value;
    else if (array instanceof int[] a) a[index] = (Integer) value;
    else if (array instanceof char[] a) a[index] = (Character) value;
    else if (array instanceof byte[] a) a[index] = (Byte) value;
    else if (array instanceof long[] a) a[index] = (Long) value;
    else if (array instanceof double[] a) a[index] = (Double) value;
    else if (array instanceof float[] a) a[index] = (Float) value;
    else if (array instanceof short[] a) a[index] = (Short) value;
    else ((boolean[]) array)[index] = (Boolean) value;
  }

  public static Object get(Object array, int index) {
    if (array instanceof Object[] a) return a[index];
    if (array instanceof int[] a) return a[index];
    if (array instanceof char[] a) return a[index];
    if (array instanceof byte[] a) return a[index];
    if (array instanceof long[] a) return a[index];
    if (array instanceof double[] a) return a[index];
    if (array instanceof float[] a) return a[index];
    if (array instanceof short[] a) return a[index];
    if (array instanceof boolean[] a) return a[index];
    throw array == null ? new NullPointerException() : new IllegalArgumentException("Argument is not an array");
  }
}
