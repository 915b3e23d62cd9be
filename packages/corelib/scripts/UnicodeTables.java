import java.util.function.IntUnaryOperator;

/** Prints the source of java.lang.Unicode: the Unicode character data of Java 17, as runs that Character searches. */
public class UnicodeTables {
  public static void main(String[] args) {
    System.out.println("package java.lang; final class Unicode {");
    table("CATEGORIES", Character::getType);
    table("PROPERTIES", UnicodeTables::properties);
    table("DIGITS", point -> Character.digit(point, Character.MAX_RADIX) + 1);
    table("TO_UPPER", point -> Character.toUpperCase(point) - point);
    table("TO_LOWER", point -> Character.toLowerCase(point) - point);
    table("TO_TITLE", point -> Character.toTitleCase(point) - point);
    System.out.println("}");
  }

  private static int properties(int point) {
    int cases = (Character.isLowerCase(point) ? 1 : 0) | (Character.isUpperCase(point) ? 2 : 0);
    return cases | (Character.isAlphabetic(point) ? 4 : 0) | (Character.isIdeographic(point) ? 8 : 0);
  }

  private static void table(String name, IntUnaryOperator property) {
    StringBuilder runs = new StringBuilder();
    for (int point = 0, last = -1; point <= Character.MAX_CODE_POINT + 1; point++) {
      char value = (char) property.applyAsInt(point);
      if (value != last) runs.append(escape(point >> 16)).append(escape(point & 0xffff)).append(escape(value));
      last = value;
    }
    System.out.println("static final String " + name + " = \"" + runs + "\";");
  }

  /** A Unicode escape for a quote or a newline would end the literal, so small values are octal. */
  private static String escape(int unit) {
    return unit < 256 ? String.format("\\%03o", unit) : "\\u" + String.format("%04x", unit);
  }
}
