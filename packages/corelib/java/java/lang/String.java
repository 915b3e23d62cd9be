package java.lang;

import grail.Formatting;
import grail.Host;
import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Immutable UTF-16 text. Its longer algorithms are in Text. */
public final class String implements Serializable, Comparable<String>, CharSequence {

  public static final Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
  /** Compiled code lays out constants with this field alone. */
  final char[] value;
  private int hash;

  /** Takes the array for its own, without a copy. */
  String(char[] value, boolean owned) {
    this.value = value;
  }

  public String() {
    value = new char[0];
  }

  public String(String other) {
    value = other.value;
  }

  public String(char[] chars) {
    this(chars, 0, chars.length);
  }

  public String(char[] chars, int offset, int count) {
    if ((offset | count) < 0 || count > chars.length - offset) throw outside(offset, count, chars.length);
    value = new char[count];
    Host.copyArray(chars, offset, value, 0, count);
  }

  public String(int[] points, int offset, int count) {
    this(Text.ofCodePoints(points, offset, count));
  }

  public String(StringBuilder text) {
    this(text.toString());
  }

  public String(StringBuffer text) {
    this(text.toString());
  }

  public String(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public String(byte[] bytes, int offset, int count) {
    this(bytes, offset, count, Charset.defaultCharset());
  }

  public String(byte[] bytes, Charset charset) {
    this(bytes, 0, bytes.length, charset);
  }

  public String(byte[] bytes, String charset) throws UnsupportedEncodingException {
    this(bytes, 0, bytes.length, charset);
  }

  public String(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {
    this(bytes, offset, count, Charset.$named(charset));
  }

  public String(byte[] bytes, int offset, int count, Charset charset) {
    if ((offset | count) < 0 || count > bytes.length - offset) throw outside(offset, count, bytes.length);
    value = charset.$decode(bytes, offset, offset + count).value;
  }

  public String(byte[] lows, int high) {
    this(lows, high, 0, lows.length);
  }

  public String(byte[] lows, int high, int offset, int count) {
    this(lows, offset, count, StandardCharsets.ISO_8859_1);
    for (int i = 0; i < count; i++) value[i] |= high << 8;
  }

  static RuntimeException outside(int offset, int count, int length) {
    return new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
  }

  static void checkRange(int from, int to, int length) {
    if (from < 0 || from > to || to > length) throw badRange(from, to, length);
  }

  private static RuntimeException badRange(int from, int to, int length) {
    return new StringIndexOutOfBoundsException("begin " + from + ", end " + to + ", length " + length);
  }

  private static RuntimeException badIndex(int index) {
    return new StringIndexOutOfBoundsException(index);
  }

  public int length() {
    return value.length;
  }

  public boolean isEmpty() {
    return value.length == 0;
  }

  public char charAt(int index) {
    char[] chars = value;
    if (index < 0 || index >= chars.length) throw badIndex(index);
    return chars[index];
  }

  public int codePointAt(int index) {
    return Character.codePointAt(this, index);
  }

  public int codePointBefore(int index) {
    return Character.codePointBefore(this, index);
  }

  public int codePointCount(int from, int to) {
    return Character.codePointCount(this, from, to);
  }

  public int offsetByCodePoints(int index, int offset) {
    return Character.offsetByCodePoints(this, index, offset);
  }

  public char[] toCharArray() {
    return value.clone();
  }

  public void getChars(int from, int to, char[] into, int offset) {
    checkRange(from, to, value.length);
    if (offset < 0 || to - from > into.length - offset) throw outside(offset, to - from, into.length);
    Host.copyArray(value, from, into, offset, to - from);
  }

  public void getBytes(int from, int to, byte[] lows, int offset) {
    checkRange(from, to, value.length);
    for (int i = from; i < to; i++) lows[offset++] = (byte) value[i];
  }

  public byte[] getBytes() {
    return getBytes(Charset.defaultCharset());
  }

  public byte[] getBytes(String charset) throws UnsupportedEncodingException {
    return getBytes(Charset.$named(charset));
  }

  public byte[] getBytes(Charset charset) {
    return charset.$encode(this);
  }

  public int hashCode() {
    return hash != 0 ? hash : computeHash();
  }

  private int computeHash() {
    int sum = 0;
    for (char c : value) sum = 31 * sum + c;
    return hash = sum;
  }

  public boolean equals(Object other) {
    if (this == other) return true;
    if (!(other instanceof String text)) return false;
    char[] mine = value;
    char[] theirs = text.value;
    if (mine.length != theirs.length) return false;
    for (int i = 0; i < mine.length; i++) if (mine[i] != theirs[i]) return false;
    return true;
  }

  public boolean contentEquals(CharSequence text) {
    return equals(text.toString());
  }

  public boolean contentEquals(StringBuffer text) {
    return equals(text.toString());
  }

  public boolean equalsIgnoreCase(String other) {
    return other != null && other.length() == length() && compareToIgnoreCase(other) == 0;
  }

  public int compareTo(String other) {
    char[] mine = value;
    char[] theirs = other.value;
    for (int i = 0; i < mine.length && i < theirs.length; i++) if (mine[i] != theirs[i]) return mine[i] - theirs[i];
    return mine.length - theirs.length;
  }

  public int compareToIgnoreCase(String other) {
    return Text.compareFolded(value, other.value);
  }

  public boolean regionMatches(int offset, String other, int otherOffset, int count) {
    return regionMatches(false, offset, other, otherOffset, count);
  }

  public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
    if ((offset | otherOffset) < 0 || count > length() - offset || count > other.length() - otherOffset) return false;
    for (int i = 0; i < count; i++) {
      char mine = value[offset + i];
      char theirs = other.value[otherOffset + i];
      if (mine != theirs && !(ignoreCase && Text.fold(mine) == Text.fold(theirs))) return false;
    }
    return true;
  }

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, value.length - suffix.value.length);
  }

  public boolean startsWith(String prefix, int offset) {
    char[] sought = prefix.value;
    if (offset < 0 || offset > value.length - sought.length) return false;
    for (int i = 0; i < sought.length; i++) if (value[offset + i] != sought[i]) return false;
    return true;
  }

  public boolean contains(CharSequence text) {
    return indexOf(text.toString(), 0) >= 0;
  }

  public int indexOf(int point) {
    return indexOf(point, 0);
  }

  public int indexOf(int point, int from) {
    if (point > Character.MAX_VALUE) return point > Character.MAX_CODE_POINT
      ? -1
      : indexOf(Character.toString(point), from);
    char[] chars = value;
    for (int i = from < 0 ? 0 : from; i < chars.length; i++) if (chars[i] == point) return i;
    return -1;
  }

  public int indexOf(String text) {
    return indexOf(text, 0);
  }

  public int indexOf(String text, int from) {
    char[] chars = value;
    if (from < 0) from = 0;
    if (text.value.length == 0) return from < chars.length ? from : chars.length;
    char first = text.value[0];
    for (int i = from; i < chars.length; i++) if (chars[i] == first && startsWith(text, i)) return i;
    return -1;
  }

  public int lastIndexOf(int point) {
    return lastIndexOf(point, value.length);
  }

  public int lastIndexOf(int point, int from) {
    if (point > Character.MAX_VALUE) return point > Character.MAX_CODE_POINT
      ? -1
      : lastIndexOf(Character.toString(point), from);
    for (int i = Math.min(from, value.length - 1); i >= 0; i--) if (value[i] == point) return i;
    return -1;
  }

  public int lastIndexOf(String text) {
    return lastIndexOf(text, value.length);
  }

  public int lastIndexOf(String text, int from) {
    for (int i = Math.min(from, value.length - text.value.length); i >= 0; i--) if (startsWith(text, i)) return i;
    return -1;
  }

  public CharSequence subSequence(int from, int to) {
    return substring(from, to);
  }

  public String substring(int from) {
    return substring(from, value.length);
  }

  public String substring(int from, int to) {
    checkRange(from, to, value.length);
    if (to - from == value.length) return this;
    if (from == to) return "";
    char[] part = new char[to - from];
    Host.copyArray(value, from, part, 0, part.length);
    return new String(part, true);
  }

  public String concat(String other) {
    if (other.value.length == 0) return this;
    char[] both = new char[value.length + other.value.length];
    Host.copyArray(value, 0, both, 0, value.length);
    Host.copyArray(other.value, 0, both, value.length, other.value.length);
    return new String(both, true);
  }

  public String repeat(int count) {
    return Text.repeat(this, count);
  }

  public String replace(char old, char replacement) {
    if (old == replacement || indexOf(old) < 0) return this;
    char[] chars = toCharArray();
    for (int i = 0; i < chars.length; i++) if (chars[i] == old) chars[i] = replacement;
    return new String(chars, true);
  }

  public String replace(CharSequence old, CharSequence replacement) {
    return Text.replace(this, old.toString(), replacement.toString());
  }

  public String trim() {
    int from = 0;
    int to = value.length;
    while (from < to && value[from] <= ' ') from++;
    while (from < to && value[to - 1] <= ' ') to--;
    return substring(from, to);
  }

  public String strip() {
    return stripLeading().stripTrailing();
  }

  public String stripLeading() {
    return substring(Text.indentation(this));
  }

  public String stripTrailing() {
    int to = value.length;
    while (to > 0 && Character.isWhitespace(value[to - 1])) to--;
    return substring(0, to);
  }

  public boolean isBlank() {
    return Text.indentation(this) == value.length;
  }

  public String indent(int columns) {
    return Text.indent(this, columns);
  }

  public String stripIndent() {
    return Text.stripIndent(this);
  }

  public Stream<String> lines() {
    return Stream.of(Text.lines(this));
  }

  public String toUpperCase() {
    return Text.toUpperCase(this);
  }

  public String toLowerCase() {
    return Text.toLowerCase(this);
  }

  public String toUpperCase(Locale locale) {
    return toUpperCase();
  }

  public String toLowerCase(Locale locale) {
    return toLowerCase();
  }

  public boolean matches(String regex) {
    return Pattern.matches(regex, this);
  }

  public String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  public String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  public String[] split(String regex) {
    return split(regex, 0);
  }

  public String[] split(String regex, int limit) {
    return Pattern.compile(regex).split(this, limit);
  }

  public static String join(CharSequence separator, CharSequence... parts) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.length; i++) text.append(i == 0 ? "" : separator.toString()).append(parts[i]);
    return text.toString();
  }

  public static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
    StringBuilder text = new StringBuilder();
    String before = "";
    for (CharSequence part : parts) {
      text.append(before).append(part);
      before = separator.toString();
    }
    return text.toString();
  }

  public static String format(String format, Object... arguments) {
    return Formatting.format(format, arguments);
  }

  public static String format(Locale locale, String format, Object... arguments) {
    return format(format, arguments);
  }

  public String formatted(Object... arguments) {
    return format(this, arguments);
  }

  public <R> R transform(Function<? super String, ? extends R> function) {
    return function.apply(this);
  }

  public String intern() {
    return Interned.canonical(this);
  }

  public String toString() {
    return this;
  }

  public static String valueOf(Object value) {
    return value == null ? "null" : value.toString();
  }

  public static String valueOf(boolean value) {
    return value ? "true" : "false";
  }

  public static String valueOf(char value) {
    return new String(new char[] { value }, true);
  }

  public static String valueOf(int value) {
    return Integer.toString(value);
  }

  public static String valueOf(long value) {
    return Long.toString(value);
  }

  public static String valueOf(float value) {
    return Float.toString(value);
  }

  public static String valueOf(double value) {
    return Double.toString(value);
  }

  public static String valueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(char[] chars, int offset, int count) {
    return new String(chars, offset, count);
  }

  public static String copyValueOf(char[] chars) {
    return new String(chars);
  }

  public static String copyValueOf(char[] chars, int offset, int count) {
    return new String(chars, offset, count);
  }
}
