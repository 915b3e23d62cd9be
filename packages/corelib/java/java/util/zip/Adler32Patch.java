package java.util.zip;

/** Replaces the native methods of Adler32, with the checksum of RFC 1950. */
final class Adler32Patch {

  private static final int MODULUS = 65521;

  private Adler32Patch() {}

  static int update(int sums, int next) {
    int low = ((sums & 0xffff) + (next & 0xff)) % MODULUS;
    return ((((sums >>> 16) + low) % MODULUS) << 16) | low;
  }

  static int updateBytes(int sums, byte[] bytes, int from, int count) {
    for (int i = from; i < from + count; i++) sums = update(sums, bytes[i]);
    return sums;
  }
}
