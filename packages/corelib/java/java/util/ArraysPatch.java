package java.util;

/** Sorts objects without asking a system property which algorithm to use, and in parallel without threads. */
final class ArraysPatch {

  private ArraysPatch() {}

  static void sort(Object[] array) {
    sort(array, 0, array.length);
  }

  static void sort(Object[] array, int from, int to) {
    sort(array, from, to, null);
  }

  static <T> void sort(T[] array, Comparator<? super T> order) {
    sort(array, 0, array.length, order);
  }

  /** A null order is the natural one. One algorithm for both halves the code that sorting a list reaches. */
  static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
    Arrays.rangeCheck(array.length, from, to);
    TimSort.sort(array, from, to, order == null ? Arrays.NaturalOrder.INSTANCE : order, null, 0, 0);
  }

  static void parallelSort(int[] array) {
    Arrays.sort(array);
  }

  static void parallelSort(long[] array) {
    Arrays.sort(array);
  }

  static void parallelSort(double[] array) {
    Arrays.sort(array);
  }

  static <T> void parallelSort(T[] array, Comparator<? super T> order) {
    sort(array, order);
  }
}
