package java.nio.charset;

import grail.Host;
import grail.Utf8;
import java.io.UnsupportedEncodingException;

/** One of three encodings: UTF-8, ISO-8859-1 or US-ASCII. The methods with a dollar sign are for the library. */
public final class Charset implements Comparable<Charset> {

  private final String name;
  /** The last code point that it can encode. */
  private final int last;

  Charset(String name, int last) {
    this.name = name;
    this.last = last;
  }

  public static Charset defaultCharset() {
    return StandardCharsets.UTF_8;
  }

  public static boolean isSupported(String name) {
    return find(name) != null;
  }

  public static Charset forName(String name) {
    if (!isSupported(name)) throw new UnsupportedCharsetException(name);
    return find(name);
  }

  public static Charset $named(String name) throws UnsupportedEncodingException {
    if (!isSupported(name)) throw new UnsupportedEncodingException(name);
    return find(name);
  }

  private static Charset find(String name) {
    return switch (name.toUpperCase()) {
      case "UTF-8", "UTF8" -> StandardCharsets.UTF_8;
      case "ISO-8859-1", "ISO8859_1", "ISO8859-1", "8859_1", "LATIN1" -> StandardCharsets.ISO_8859_1;
      case "US-ASCII", "ASCII" -> StandardCharsets.US_ASCII;
      default -> null;
    };
  }

  public String name() {
    return name;
  }

  public String displayName() {
    return name;
  }

  public String toString() {
    return name;
  }

  public int compareTo(Charset other) {
    return name.compareTo(other.name);
  }

  public String $decode(byte[] bytes, int from, int to) {
    if (last > 0xff) return Utf8.decode(bytes, from, to);
    StringBuilder text = new StringBuilder(to - from);
    for (int i = from; i < to; i++) text.append((bytes[i] & 0xff) <= last ? (char) (bytes[i] & 0xff) : '\ufffd');
    return text.toString();
  }

  public byte[] $encode(String text) {
    int room = text.length();
    for (int i = 0; i < text.length(); i++) if (text.charAt(i) >= 0x80) room += 2;
    byte[] bytes = new byte[room];
    int size = 0;
    for (int i = 0; i < text.length(); i++) {
      int point = text.charAt(i);
      if (point >= 0x80 && (point = text.codePointAt(i)) > 0xffff) i++;
      if (point >= 0x80 && last > 0xff) size = Utf8.encode(point, bytes, size);
      else bytes[size++] = (byte) (point <= last ? point : '?');
    }
    if (size == room) return bytes;
    byte[] exact = new byte[size];
    Host.copyArray(bytes, 0, exact, 0, size);
    return exact;
  }
}
