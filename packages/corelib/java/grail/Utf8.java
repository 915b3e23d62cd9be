package grail;

/** UTF-8, in which a program meets the world. */
public final class Utf8 {

  private static final char REPLACEMENT = '\ufffd';

  private Utf8() {}

  /** Writes at most four bytes, and gives the offset after them. A surrogate on its own becomes a question mark. */
  public static int encode(int point, byte[] into, int offset) {
    if (point >= 0xd800 && point <= 0xdfff) point = '?';
    int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    into[offset++] = (byte) (following == 0 ? point : (0xff80 >> following) | (point >> (6 * following)));
    while (following > 0) into[offset++] = (byte) (0x80 | ((point >> (6 * --following)) & 0x3f));
    return offset;
  }

  /** How many bytes follow this one in a well-formed sequence. */
  public static int following(int lead) {
    return lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  }

  /** Each longest start of a sequence that goes wrong becomes one replacement character. */
  public static String decode(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder(to - from);
    while (from < to) {
      int lead = bytes[from++] & 0xff;
      int missing = following(lead);
      int point = missing > 0 ? lead & (0x3f >> missing) : lead < 0x80 ? lead : REPLACEMENT;
      // The range of the second byte rules out overlong forms, and points past Unicode's last.
      int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
      int most = lead == 0xf4 ? 0x8f : 0xbf;
      for (; missing > 0 && from < to; missing--, least = 0x80, most = 0xbf) {
        int next = bytes[from] & 0xff;
        if (next < least || next > most) break;
        point = (point << 6) | (next & 0x3f);
        from++;
      }
      if (missing > 0 || (point >= 0xd800 && point <= 0xdfff)) point = REPLACEMENT;
      if (point > 0xffff) text.append((char) (0xd7c0 + (point >> 10))).append((char) (0xdc00 | (point & 0x3ff)));
      else text.append((char) point);
    }
    return text.toString();
  }
}
