package java.text;

/** A number format from a pattern of digits, commas and a point, between a prefix and a suffix. */
public class DecimalFormat extends NumberFormat {

  private static final String NUMERIC = "#0,.";

  public DecimalFormat() {
    this("#,##0.###");
  }

  public DecimalFormat(String pattern) {
    int start = 0;
    while (start < pattern.length() && NUMERIC.indexOf(pattern.charAt(start)) < 0) start++;
    int end = start;
    while (end < pattern.length() && NUMERIC.indexOf(pattern.charAt(end)) >= 0) end++;
    prefix = pattern.substring(0, start);
    suffix = pattern.substring(end);
    if (
      suffix.startsWith("E") || pattern.contains(";") || pattern.contains("'")
    ) throw new UnsupportedOperationException("the pattern " + pattern + " is beyond this library");
    if (pattern.contains("%")) multiplier = 100;

    String[] parts = pattern.substring(start, end).split("\\.", -1);
    String whole = parts[0];
    String places = parts.length > 1 ? parts[1] : "";
    groups = whole.contains(",") && !whole.endsWith(",");
    if (groups) groupSize = whole.length() - 1 - whole.lastIndexOf(',');
    leastPlaces = places.lastIndexOf('0') + 1;
    mostPlaces = places.length();
    // With a point and no zero anywhere, the digit before the point counts as one.
    leastWhole = whole.length() - whole.replace("0", "").length();
    if (leastWhole + leastPlaces == 0 && parts.length > 1 && !whole.isEmpty()) leastWhole = 1;
  }
}
