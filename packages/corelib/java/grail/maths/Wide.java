package grail.maths;

/** A number of about 100 bits, as a double and what rounding to it left over: Dekker's double-length arithmetic. */
final class Wide {

  final double head;
  final double tail;

  Wide(double head, double tail) {
    this.head = head;
    this.tail = tail;
  }

  /** Exact, if the first is zero or no smaller than the second. */
  static Wide sum(double large, double small) {
    double head = large + small;
    return new Wide(head, large - head + small);
  }

  Wide plus(double otherHead, double otherTail) {
    double sum = head + otherHead;
    double taken = sum - head;
    return sum(sum, head - (sum - taken) + (otherHead - taken) + tail + otherTail);
  }

  Wide times(double otherHead, double otherTail) {
    double product = head * otherHead;
    return sum(product, errorOfProduct(head, otherHead) + (head * otherTail + tail * otherHead));
  }

  Wide over(double otherHead, double otherTail) {
    double quotient = head / otherHead;
    double remainder = head - quotient * otherHead - errorOfProduct(quotient, otherHead);
    return sum(quotient, (remainder + tail - quotient * otherTail) / otherHead);
  }

  /** Stores it in two cells, with this for its head. */
  void store(double[] table, int index, double shorterHead) {
    table[index] = shorterHead;
    table[index + 1] = head - shorterHead + tail;
  }

  private static double errorOfProduct(double a, double b) {
    double aHigh = Bits.upperHalf(a), aLow = a - aHigh;
    double bHigh = Bits.upperHalf(b), bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }
}
