package grail;

/** A natural number of any size, changed in place, with just what exact conversion of floats needs. */
final class Natural {

  private static final long WORD = 0xffffffffL;
  private static final int FIVE_TO_THE_13TH = 1220703125;
  /** Least significant first, and zero from `size` on. */
  private int[] words = new int[8];
  private int size;

  /** The value times 5 to the `fives` times 2 to the `twos`. */
  Natural(long value, int fives, int twos) {
    words[0] = (int) value;
    words[1] = (int) (value >>> 32);
    size = 2;
    scale(fives, twos);
  }

  void scale(int fives, int twos) {
    for (; fives >= 13; fives -= 13) multiplyAdd(FIVE_TO_THE_13TH, 0);
    for (; fives > 0; fives--) multiplyAdd(5, 0);
    for (; twos > 0; twos -= 30) multiplyAdd(1 << (twos < 30 ? twos : 30), 0);
  }

  void multiplyAdd(int factor, int addend) {
    long carry = addend;
    for (int i = 0; i < size; i++, carry >>>= 32) words[i] = (int) (carry += (words[i] & WORD) * factor);
    if (carry == 0) return;
    if (size == words.length) {
      int[] more = new int[2 * size];
      Host.copyArray(words, 0, more, 0, size);
      words = more;
    }
    words[size++] = (int) carry;
  }

  /** Leaves the remainder here. By repeated subtraction, for quotients of one digit. */
  int divide(Natural divisor) {
    int quotient = 0;
    for (; compareSum(null, divisor) >= 0; quotient++) {
      long borrow = 0;
      for (int i = 0; i < size; i++, borrow >>= 32) words[i] = (int) (borrow += word(i) - divisor.word(i));
    }
    return quotient;
  }

  /** The sign of this + addend - other, where a null addend is zero. */
  int compareSum(Natural addend, Natural other) {
    long carry = 0;
    boolean differs = false;
    for (int i = 0; i < size || i < other.size || (addend != null && i < addend.size); i++, carry >>= 32) {
      carry += word(i) + (addend == null ? 0 : addend.word(i)) - other.word(i);
      differs |= (int) carry != 0;
    }
    return carry < 0 ? -1 : carry > 0 || differs ? 1 : 0;
  }

  int bitLength() {
    int top = size;
    while (top > 0 && words[top - 1] == 0) top--;
    return top == 0 ? 0 : 32 * top - Integer.numberOfLeadingZeros(words[top - 1]);
  }

  private long word(int index) {
    return index < size ? words[index] & WORD : 0;
  }
}
