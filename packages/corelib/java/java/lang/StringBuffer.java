package java.lang;

import java.io.Serializable;

/** With one thread, just a StringBuilder under its older name. */
public final class StringBuffer implements Appendable, CharSequence, Comparable<StringBuffer>, Serializable {

  private final StringBuilder builder;

  public StringBuffer() {
    builder = new StringBuilder();
  }

  public StringBuffer(int capacity) {
    builder = new StringBuilder(capacity);
  }

  public StringBuffer(String text) {
    builder = new StringBuilder(text);
  }

  public StringBuffer(CharSequence text) {
    builder = new StringBuilder(text);
  }

  public int length() {
    return builder.length();
  }

  public int capacity() {
    return builder.capacity();
  }

  public void ensureCapacity(int capacity) {
    builder.ensureCapacity(capacity);
  }

  public void trimToSize() {
    builder.trimToSize();
  }

  public void setLength(int length) {
    builder.setLength(length);
  }

  public char charAt(int index) {
    return builder.charAt(index);
  }

  public void setCharAt(int index, char c) {
    builder.setCharAt(index, c);
  }

  public int codePointAt(int index) {
    return builder.codePointAt(index);
  }

  public void getChars(int from, int to, char[] into, int offset) {
    builder.getChars(from, to, into, offset);
  }

  public int indexOf(String text) {
    return builder.indexOf(text);
  }

  public int indexOf(String text, int from) {
    return builder.indexOf(text, from);
  }

  public int lastIndexOf(String text) {
    return builder.lastIndexOf(text);
  }

  public int lastIndexOf(String text, int from) {
    return builder.lastIndexOf(text, from);
  }

  public CharSequence subSequence(int from, int to) {
    return builder.subSequence(from, to);
  }

  public String substring(int from) {
    return builder.substring(from);
  }

  public String substring(int from, int to) {
    return builder.substring(from, to);
  }

  public String toString() {
    return builder.toString();
  }

  public int compareTo(StringBuffer other) {
    return builder.compareTo(other.builder);
  }

  public StringBuffer append(boolean value) {
    return after(builder.append(value));
  }

  public StringBuffer append(char value) {
    return after(builder.append(value));
  }

  public StringBuffer append(int value) {
    return after(builder.append(value));
  }

  public StringBuffer append(long value) {
    return after(builder.append(value));
  }

  public StringBuffer append(float value) {
    return after(builder.append(value));
  }

  public StringBuffer append(double value) {
    return after(builder.append(value));
  }

  public StringBuffer append(Object value) {
    return after(builder.append(value));
  }

  public StringBuffer append(String value) {
    return after(builder.append(value));
  }

  public StringBuffer append(CharSequence value) {
    return after(builder.append(value));
  }

  public StringBuffer append(char[] value) {
    return after(builder.append(value));
  }

  public StringBuffer append(StringBuffer value) {
    return after(builder.append(value));
  }

  public StringBuffer append(char[] chars, int offset, int length) {
    return after(builder.append(chars, offset, length));
  }

  public StringBuffer append(CharSequence text, int from, int to) {
    return after(builder.append(text, from, to));
  }

  public StringBuffer appendCodePoint(int point) {
    return after(builder.appendCodePoint(point));
  }

  public StringBuffer insert(int offset, boolean value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, char value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, int value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, long value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, float value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, double value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, Object value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, String value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, CharSequence value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer insert(int offset, char[] value) {
    return after(builder.insert(offset, value));
  }

  public StringBuffer replace(int from, int to, String text) {
    return after(builder.replace(from, to, text));
  }

  public StringBuffer delete(int from, int to) {
    return after(builder.delete(from, to));
  }

  public StringBuffer deleteCharAt(int index) {
    return after(builder.deleteCharAt(index));
  }

  public StringBuffer reverse() {
    return after(builder.reverse());
  }

  /** Gives this buffer, where the builder has given itself. */
  private StringBuffer after(StringBuilder changed) {
    return this;
  }
}
