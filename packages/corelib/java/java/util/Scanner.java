package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.function.Function;

/** Reads lines, and tokens between white space. The JDK's own would bring in regular expressions and locales. */
public final class Scanner implements Iterator<String>, Closeable {

  private final Reader source;
  private final char[] chunk = new char[1024];
  /** What has been read from the source. All before `next` has been taken. */
  private final StringBuilder text = new StringBuilder();
  private int next;
  private int tokenEnd;

  public Scanner(Readable source) {
    this.source = (Reader) source;
  }

  public Scanner(InputStream source) {
    this(new InputStreamReader(source));
  }

  public Scanner(String source) {
    this(new StringReader(source));
  }

  public Scanner useLocale(Locale locale) {
    return this;
  }

  public boolean hasNext() {
    return peek() != null;
  }

  public boolean hasNextInt() {
    return parsed(Integer::valueOf) != null;
  }

  public boolean hasNextLong() {
    return parsed(Long::valueOf) != null;
  }

  public boolean hasNextDouble() {
    return parsed(Double::valueOf) != null;
  }

  public boolean hasNextLine() {
    return has(next);
  }

  public String next() {
    return take(token -> token);
  }

  public int nextInt() {
    return take(Integer::valueOf);
  }

  public long nextLong() {
    return take(Long::valueOf);
  }

  public short nextShort() {
    return take(Short::valueOf);
  }

  public byte nextByte() {
    return take(Byte::valueOf);
  }

  public float nextFloat() {
    return take(Float::valueOf);
  }

  public double nextDouble() {
    return take(Double::valueOf);
  }

  public BigInteger nextBigInteger() {
    return take(BigInteger::new);
  }

  public boolean nextBoolean() {
    return take(token ->
      token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false") ? Boolean.valueOf(token) : null
    );
  }

  public String nextLine() {
    if (!has(next)) throw new NoSuchElementException("No line found");
    int end = next;
    while (has(end) && text.charAt(end) != '\n' && text.charAt(end) != '\r') end++;
    String line = text.substring(next, end);
    if (has(end) && text.charAt(end++) == '\r' && has(end) && text.charAt(end) == '\n') end++;
    advance(end);
    return line;
  }

  public void close() {
    try {
      source.close();
    } catch (IOException ignored) {
      // A scanner never throws its source's failures.
    }
  }

  private <T> T take(Function<String, T> parse) {
    T value = parsed(parse);
    if (value == null) throw hasNext() ? new InputMismatchException() : new NoSuchElementException();
    advance(tokenEnd);
    return value;
  }

  /** Null if there is no token, or it is of another kind. */
  private <T> T parsed(Function<String, T> parse) {
    String token = peek();
    try {
      return token == null ? null : parse.apply(token);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private String peek() {
    int start = next;
    while (has(start) && Character.isWhitespace(text.charAt(start))) start++;
    tokenEnd = start;
    while (has(tokenEnd) && !Character.isWhitespace(text.charAt(tokenEnd))) tokenEnd++;
    return start == tokenEnd ? null : text.substring(start, tokenEnd);
  }

  private void advance(int to) {
    next = to;
    if (2 * next < text.length()) return;
    text.delete(0, next);
    next = 0;
  }

  /** Reads on until there is a character at the index, if there ever is. A failure counts as the end. */
  private boolean has(int index) {
    try {
      for (int count; index >= text.length() && (count = source.read(chunk)) >= 0;) text.append(chunk, 0, count);
      return index < text.length();
    } catch (IOException e) {
      return false;
    }
  }
}
