package java.lang;

import java.io.Serializable;

/** A boxed char, and Unicode's properties of characters. ASCII is decided in code, and the rest from tables. */
public final class Character implements Serializable, Comparable<Character> {

  public static final char MIN_VALUE = '\u0000';
  public static final char MAX_VALUE = '\uffff';
  public static final int MIN_RADIX = 2;
  public static final int MAX_RADIX = 36;
  public static final int MAX_CODE_POINT = 0x10ffff;
  public static final int SIZE = 16;
  public static final int BYTES = 2;
  public static final Class<Character> TYPE = Class.primitive('C');

  // Sets of general categories, with a bit for each number that getType gives.
  private static final int TITLE_CASE = 1 << 3;
  private static final int LETTERS = 0b11111 << 1;
  private static final int MARKS = (1 << 6) | (1 << 8);
  private static final int DECIMAL_DIGITS = 1 << 9;
  private static final int LETTER_NUMBERS = 1 << 10;
  private static final int SEPARATORS = 0b111 << 12;
  private static final int FORMATS = 1 << 16;
  private static final int CONNECTORS = 1 << 23;
  private static final int CURRENCIES = 1 << 26;

  // The bits of Unicode.PROPERTIES.
  private static final int LOWER_CASE = 1;
  private static final int UPPER_CASE = 2;
  private static final int ALPHABETIC = 4;
  private static final int IDEOGRAPHIC = 8;

  private final char value;

  public Character(char value) {
    this.value = value;
  }

  /** The boxes that must be shared, made when the first is needed. */
  private static final class Small {

    static final Character[] BOXES = new Character[128];

    static {
      for (char c = 0; c < BOXES.length; c++) BOXES[c] = new Character(c);
    }
  }

  public static Character valueOf(char c) {
    return c < 128 ? Small.BOXES[c] : new Character(c);
  }

  public char charValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Character box && box.value == value;
  }

  public int hashCode() {
    return value;
  }

  public int compareTo(Character other) {
    return value - other.value;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public static int hashCode(char c) {
    return c;
  }

  public static int compare(char a, char b) {
    return a - b;
  }

  public static String toString(char c) {
    return String.valueOf(c);
  }

  public static String toString(int point) {
    return new String(toChars(point), true);
  }

  public static char reverseBytes(char c) {
    return (char) ((c << 8) | (c >> 8));
  }

  /** A table is a sorted list of runs, each of three chars: two for its first code point, and one for its value. */
  private static int lookUp(String table, int point) {
    char[] runs = table.value;
    int low = 0;
    for (int high = runs.length / 3; high - low > 1;) {
      int middle = (low + high) >>> 1;
      if (((runs[3 * middle] << 16) | runs[3 * middle + 1]) <= point) low = middle;
      else high = middle;
    }
    return point < 0 ? 0 : runs[3 * low + 2];
  }

  private static boolean isAmong(int categories, int point) {
    return ((categories >> getType(point)) & 1) != 0;
  }

  private static boolean has(int property, int point) {
    return (lookUp(Unicode.PROPERTIES, point) & property) != 0;
  }

  /** A case table holds the distance to the other case, which is always in the same plane. */
  private static int mapped(String table, int point) {
    return (point & ~0xffff) | (char) (point + lookUp(table, point));
  }

  public static int getType(int point) {
    return lookUp(Unicode.CATEGORIES, point);
  }

  public static boolean isDefined(int point) {
    return getType(point) != 0;
  }

  public static boolean isDigit(int point) {
    return point < 128 ? point >= '0' && point <= '9' : digit(point, 10) >= 0;
  }

  public static boolean isLetter(int point) {
    return point < 128 ? (point | 0x20) >= 'a' && (point | 0x20) <= 'z' : isAmong(LETTERS, point);
  }

  public static boolean isLetterOrDigit(int point) {
    return isLetter(point) || isDigit(point);
  }

  public static boolean isLowerCase(int point) {
    return point < 128 ? point >= 'a' && point <= 'z' : has(LOWER_CASE, point);
  }

  public static boolean isUpperCase(int point) {
    return point < 128 ? point >= 'A' && point <= 'Z' : has(UPPER_CASE, point);
  }

  public static boolean isTitleCase(int point) {
    return isAmong(TITLE_CASE, point);
  }

  public static boolean isAlphabetic(int point) {
    return point < 128 ? isLetter(point) : has(ALPHABETIC, point);
  }

  public static boolean isIdeographic(int point) {
    return has(IDEOGRAPHIC, point);
  }

  public static boolean isSpaceChar(int point) {
    return isAmong(SEPARATORS, point);
  }

  public static boolean isISOControl(int point) {
    return (point >= 0 && point < 0x20) || (point >= 0x7f && point < 0xa0);
  }

  public static boolean isWhitespace(int point) {
    if (point < 0x1680) return (point >= '\t' && point <= '\r') || (point >= 0x1c && point <= ' ');
    if (point >= 0x2000 && point <= 0x200a) return point != 0x2007;
    return point == 0x1680 || point == 0x2028 || point == 0x2029 || point == 0x205f || point == 0x3000;
  }

  public static boolean isIdentifierIgnorable(int point) {
    return isISOControl(point) ? !isWhitespace(point) : isAmong(FORMATS, point);
  }

  public static boolean isJavaIdentifierStart(int point) {
    return isAmong(LETTERS | LETTER_NUMBERS | CONNECTORS | CURRENCIES, point);
  }

  public static boolean isJavaIdentifierPart(int point) {
    return isJavaIdentifierStart(point) || isAmong(DECIMAL_DIGITS | MARKS, point) || isIdentifierIgnorable(point);
  }

  public static boolean isUnicodeIdentifierStart(int point) {
    return isAmong(LETTERS | LETTER_NUMBERS, point);
  }

  public static boolean isUnicodeIdentifierPart(int point) {
    return isJavaIdentifierPart(point) && !isAmong(CURRENCIES, point);
  }

  public static int toUpperCase(int point) {
    return point >= 128 ? mapped(Unicode.TO_UPPER, point) : point >= 'a' && point <= 'z' ? point - 32 : point;
  }

  public static int toLowerCase(int point) {
    return point >= 128 ? mapped(Unicode.TO_LOWER, point) : point >= 'A' && point <= 'Z' ? point + 32 : point;
  }

  public static int toTitleCase(int point) {
    return mapped(Unicode.TO_TITLE, point);
  }

  public static int getNumericValue(int point) {
    return digit(point, MAX_RADIX);
  }

  public static int digit(int point, int radix) {
    int digit = point < 128 ? Numerals.digit(point) : lookUp(Unicode.DIGITS, point) - 1;
    return digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
  }

  public static char forDigit(int digit, int radix) {
    if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) return 0;
    return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  public static int getType(char c) {
    return getType((int) c);
  }

  public static boolean isDefined(char c) {
    return isDefined((int) c);
  }

  public static boolean isDigit(char c) {
    return isDigit((int) c);
  }

  public static boolean isLetter(char c) {
    return isLetter((int) c);
  }

  public static boolean isLetterOrDigit(char c) {
    return isLetterOrDigit((int) c);
  }

  public static boolean isLowerCase(char c) {
    return isLowerCase((int) c);
  }

  public static boolean isUpperCase(char c) {
    return isUpperCase((int) c);
  }

  public static boolean isTitleCase(char c) {
    return isTitleCase((int) c);
  }

  public static boolean isSpaceChar(char c) {
    return isSpaceChar((int) c);
  }

  public static boolean isISOControl(char c) {
    return isISOControl((int) c);
  }

  public static boolean isWhitespace(char c) {
    return isWhitespace((int) c);
  }

  public static boolean isJavaIdentifierStart(char c) {
    return isJavaIdentifierStart((int) c);
  }

  public static boolean isJavaIdentifierPart(char c) {
    return isJavaIdentifierPart((int) c);
  }

  public static boolean isUnicodeIdentifierStart(char c) {
    return isUnicodeIdentifierStart((int) c);
  }

  public static boolean isUnicodeIdentifierPart(char c) {
    return isUnicodeIdentifierPart((int) c);
  }

  public static char toUpperCase(char c) {
    return (char) toUpperCase((int) c);
  }

  public static char toLowerCase(char c) {
    return (char) toLowerCase((int) c);
  }

  public static char toTitleCase(char c) {
    return (char) toTitleCase((int) c);
  }

  public static int getNumericValue(char c) {
    return getNumericValue((int) c);
  }

  public static int digit(char c, int radix) {
    return digit((int) c, radix);
  }

  public static boolean isValidCodePoint(int point) {
    return point >= 0 && point <= MAX_CODE_POINT;
  }

  public static boolean isBmpCodePoint(int point) {
    return point >>> 16 == 0;
  }

  public static boolean isSupplementaryCodePoint(int point) {
    return point > MAX_VALUE && point <= MAX_CODE_POINT;
  }

  public static boolean isSurrogate(char c) {
    return (c & 0xf800) == 0xd800;
  }

  public static boolean isHighSurrogate(char c) {
    return (c & 0xfc00) == 0xd800;
  }

  public static boolean isLowSurrogate(char c) {
    return (c & 0xfc00) == 0xdc00;
  }

  public static boolean isSurrogatePair(char high, char low) {
    return isHighSurrogate(high) && isLowSurrogate(low);
  }

  public static char highSurrogate(int point) {
    return (char) (0xd7c0 + (point >>> 10));
  }

  public static char lowSurrogate(int point) {
    return (char) (0xdc00 | (point & 0x3ff));
  }

  public static int toCodePoint(char high, char low) {
    return ((high - 0xd7c0) << 10) + (low - 0xdc00);
  }

  public static int charCount(int point) {
    return point > MAX_VALUE ? 2 : 1;
  }

  public static char[] toChars(int point) {
    if (isBmpCodePoint(point)) return new char[] { (char) point };
    if (isValidCodePoint(point)) return new char[] { highSurrogate(point), lowSurrogate(point) };
    throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(point));
  }

  public static int toChars(int point, char[] into, int offset) {
    for (char c : toChars(point)) into[offset++] = c;
    return charCount(point);
  }

  public static int codePointAt(char[] chars, int index) {
    return codePointAt(new String(chars, true), index);
  }

  public static int codePointAt(char[] chars, int index, int limit) {
    return index + 1 < limit ? codePointAt(chars, index) : chars[index];
  }

  public static int codePointBefore(char[] chars, int index) {
    return codePointBefore(new String(chars, true), index);
  }

  public static int codePointAt(CharSequence text, int index) {
    char c = text.charAt(index);
    boolean paired = isHighSurrogate(c) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
    return paired ? toCodePoint(c, text.charAt(index + 1)) : c;
  }

  public static int codePointBefore(CharSequence text, int index) {
    char c = text.charAt(index - 1);
    return index > 1 && isSurrogatePair(text.charAt(index - 2), c) ? toCodePoint(text.charAt(index - 2), c) : c;
  }

  public static int codePointCount(CharSequence text, int from, int to) {
    if (from < 0 || from > to || to > text.length()) throw new IndexOutOfBoundsException();
    int count = to - from;
    for (int i = from + 1; i < to; i++) if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) count--;
    return count;
  }

  public static int offsetByCodePoints(CharSequence text, int index, int offset) {
    for (; offset > 0; offset--) index += charCount(codePointAt(text, index));
    for (; offset < 0; offset++) index -= charCount(codePointBefore(text, index));
    return index;
  }
}
