package java.lang;

import grail.Host;
import java.io.Serializable;

/** Text that grows in place. */
public final class StringBuilder implements Appendable, CharSequence, Comparable<StringBuilder>, Serializable {

  /** Up to this many characters, a loop is quicker than a call of the host. */
  private static final int SHORT = 8;
  private char[] chars;
  private int count;

  public StringBuilder() {
    chars = new char[16];
  }

  public StringBuilder(int capacity) {
    chars = new char[capacity];
  }

  public StringBuilder(CharSequence text) {
    this(text.toString());
  }

  public StringBuilder(String text) {
    this(text.length() + 16);
    append(text);
  }

  public int length() {
    return count;
  }

  public int capacity() {
    return chars.length;
  }

  public void ensureCapacity(int capacity) {
    if (capacity > chars.length) grow(capacity - count);
  }

  public void trimToSize() {
    chars = toString().value;
  }

  private void grow(int extra) {
    int needed = count + extra;
    if (needed < 0) throw new OutOfMemoryError("Required length exceeds implementation limit");
    int doubled = 2 * chars.length + 2;
    char[] larger = new char[doubled > needed ? doubled : needed];
    Host.copyArray(chars, 0, larger, 0, count);
    chars = larger;
  }

  /** Lengthens the text, and gives the index where the new part starts. */
  private int extend(int extra) {
    int start = count;
    if (extra > chars.length - start) grow(extra);
    count = start + extra;
    return start;
  }

  public void setLength(int length) {
    if (length < 0) throw new StringIndexOutOfBoundsException(length);
    ensureCapacity(length);
    for (int i = count; i < length; i++) chars[i] = 0;
    count = length;
  }

  private void checkIndex(int index) {
    if (index < 0 || index >= count) throw outside("index ", index);
  }

  private RuntimeException outside(String what, int index) {
    return new StringIndexOutOfBoundsException(what + index + ", length " + count);
  }

  private void checkRange(int from, int to) {
    if (from < 0 || from > to || to > count) throw outside("start " + from + ", end ", to);
  }

  public char charAt(int index) {
    checkIndex(index);
    return chars[index];
  }

  public void setCharAt(int index, char c) {
    checkIndex(index);
    chars[index] = c;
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

  public void getChars(int from, int to, char[] into, int offset) {
    substring(from, to).getChars(0, to - from, into, offset);
  }

  public StringBuilder append(char c) {
    int start = extend(1);
    chars[start] = c;
    return this;
  }

  public StringBuilder append(String text) {
    char[] added = (text == null ? "null" : text).value;
    int start = extend(added.length);
    char[] into = chars;
    if (added.length > SHORT) Host.copyArray(added, 0, into, start, added.length);
    else for (int i = 0; i < added.length; i++) into[start + i] = added[i];
    return this;
  }

  public StringBuilder append(char[] added, int offset, int length) {
    if ((offset | length) < 0 || length > added.length - offset) throw badRange(offset, offset + length, added.length);
    int start = extend(length);
    Host.copyArray(added, offset, chars, start, length);
    return this;
  }

  public StringBuilder append(CharSequence text, int from, int to) {
    if (text == null) text = "null";
    if (from < 0 || from > to || to > text.length()) throw badRange(from, to, text.length());
    for (int i = from; i < to; i++) append(text.charAt(i));
    return this;
  }

  private static RuntimeException badRange(int from, int to, int length) {
    return new IndexOutOfBoundsException("start " + from + ", end " + to + ", length " + length);
  }

  /** Works on the negated value, since that exists for every int. */
  public StringBuilder append(int value) {
    if (value < 0) append('-');
    else value = -value;
    int digits = 1;
    for (int bound = -10; digits < 10 && value <= bound; bound *= 10) digits++;
    int start = extend(digits);
    for (int i = start + digits - 1; i >= start; i--) {
      int rest = value / 10;
      chars[i] = (char) ('0' + rest * 10 - value);
      value = rest;
    }
    return this;
  }

  public StringBuilder append(long value) {
    if (value == (int) value) return append((int) value);
    append(value / 1_000_000_000);
    int low = (int) (value % 1_000_000_000);
    int start = extend(9);
    for (int i = 8, rest = low < 0 ? -low : low; i >= 0; i--, rest /= 10) chars[start + i] = (char) ('0' + (rest % 10));
    return this;
  }

  public StringBuilder append(boolean value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(float value) {
    return append(Float.toString(value));
  }

  public StringBuilder append(double value) {
    return append(Double.toString(value));
  }

  public StringBuilder append(char[] added) {
    return append(added, 0, added.length);
  }

  public StringBuilder append(Object value) {
    return append(String.valueOf(value));
  }

  public StringBuilder append(StringBuffer text) {
    return append(text == null ? null : text.toString());
  }

  public StringBuilder append(CharSequence text) {
    if (text instanceof StringBuilder other) return append(other.chars, 0, other.count);
    return text == null || text instanceof String ? append((String) text) : append(text, 0, text.length());
  }

  public StringBuilder appendCodePoint(int point) {
    return point >>> 16 == 0 ? append((char) point) : append(Character.toChars(point));
  }

  public StringBuilder replace(int from, int to, String text) {
    if (to > count) to = count;
    checkRange(from, to);
    int after = count - to;
    extend(text.length() - (to - from));
    Host.copyArray(chars, to, chars, from + text.length(), after);
    Host.copyArray(text.value, 0, chars, from, text.length());
    return this;
  }

  public StringBuilder delete(int from, int to) {
    return replace(from, to, "");
  }

  public StringBuilder deleteCharAt(int index) {
    checkIndex(index);
    return delete(index, index + 1);
  }

  public StringBuilder insert(int offset, String text) {
    if (offset < 0 || offset > count) throw outside("offset ", offset);
    return replace(offset, offset, text == null ? "null" : text);
  }

  public StringBuilder insert(int offset, Object value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, CharSequence text) {
    return insert(offset, text == null ? null : text.toString());
  }

  public StringBuilder insert(int offset, CharSequence text, int from, int to) {
    return insert(offset, (text == null ? "null" : text).subSequence(from, to));
  }

  public StringBuilder insert(int offset, char[] added) {
    return insert(offset, new String(added));
  }

  public StringBuilder insert(int offset, char[] added, int from, int length) {
    return insert(offset, new String(added, from, length));
  }

  public StringBuilder insert(int offset, boolean value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, char value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, int value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, long value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, float value) {
    return insert(offset, String.valueOf(value));
  }

  public StringBuilder insert(int offset, double value) {
    return insert(offset, String.valueOf(value));
  }

  /** A surrogate pair keeps its own order. */
  public StringBuilder reverse() {
    for (int i = 0, j = count - 1; i < j; i++, j--) swap(i, j);
    for (int i = 0; i + 1 < count; i++) if (Character.isSurrogatePair(chars[i + 1], chars[i])) swap(i, ++i);
    return this;
  }

  private void swap(int i, int j) {
    char c = chars[i];
    chars[i] = chars[j];
    chars[j] = c;
  }

  public int indexOf(String text) {
    return indexOf(text, 0);
  }

  public int indexOf(String text, int from) {
    for (int i = Math.max(0, Math.min(from, count)); i <= count - text.length(); i++) if (holds(text, i)) return i;
    return -1;
  }

  public int lastIndexOf(String text) {
    return lastIndexOf(text, count);
  }

  public int lastIndexOf(String text, int from) {
    for (int i = Math.min(from, count - text.length()); i >= 0; i--) if (holds(text, i)) return i;
    return -1;
  }

  private boolean holds(String text, int offset) {
    for (int i = 0; i < text.value.length; i++) if (chars[offset + i] != text.value[i]) return false;
    return true;
  }

  public CharSequence subSequence(int from, int to) {
    return substring(from, to);
  }

  public String substring(int from) {
    return substring(from, count);
  }

  public String substring(int from, int to) {
    checkRange(from, to);
    return new String(chars, from, to - from);
  }

  public int compareTo(StringBuilder other) {
    return CharSequence.compare(this, other);
  }

  public String toString() {
    char[] copy = new char[count];
    Host.copyArray(chars, 0, copy, 0, count);
    return new String(copy, true);
  }
}
