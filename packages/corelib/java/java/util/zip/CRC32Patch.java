package java.util.zip;

/** Replaces the native methods of CRC32, with the checksum of RFC 1952. */
final class CRC32Patch {

  private static final int[] REMAINDERS = new int[256];

  static {
    for (int value = 0; value < 256; value++) {
      int remainder = value;
      for (int bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320);
      REMAINDERS[value] = remainder;
    }
  }

  private CRC32Patch() {}

  static int update(int sum, int next) {
    return ~(REMAINDERS[(~sum ^ next) & 0xff] ^ (~sum >>> 8));
  }

  static int updateBytes0(int sum, byte[] bytes, int from, int count) {
    for (int i = from; i < from + count; i++) sum = update(sum, bytes[i]);
    return sum;
  }
}
