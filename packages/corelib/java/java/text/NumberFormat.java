package java.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Formats numbers in the root locale. The JDK's own finds its symbols by loading classes. */
public abstract class NumberFormat {

  String prefix = "";
  String suffix = "";
  int multiplier = 1;
  int groupSize = 3;
  boolean groups;
  int leastWhole;
  int leastPlaces;
  int mostPlaces;
  private RoundingMode rounding = RoundingMode.HALF_EVEN;

  NumberFormat() {}

  public static NumberFormat getInstance() {
    return new DecimalFormat();
  }

  public static NumberFormat getInstance(Locale locale) {
    return getInstance();
  }

  public static NumberFormat getNumberInstance() {
    return getInstance();
  }

  public static NumberFormat getNumberInstance(Locale locale) {
    return getInstance();
  }

  public static NumberFormat getIntegerInstance() {
    return new DecimalFormat("#,##0");
  }

  public static NumberFormat getIntegerInstance(Locale locale) {
    return getIntegerInstance();
  }

  public static NumberFormat getPercentInstance() {
    return new DecimalFormat("#,##0%");
  }

  public static NumberFormat getPercentInstance(Locale locale) {
    return getPercentInstance();
  }

  public void setGroupingUsed(boolean used) {
    groups = used;
  }

  public void setRoundingMode(RoundingMode mode) {
    rounding = mode;
  }

  public void setMinimumIntegerDigits(int count) {
    leastWhole = count;
  }

  public void setMinimumFractionDigits(int count) {
    leastPlaces = Math.max(0, count);
    mostPlaces = Math.max(mostPlaces, leastPlaces);
  }

  public void setMaximumFractionDigits(int count) {
    mostPlaces = Math.max(0, count);
    leastPlaces = Math.min(mostPlaces, leastPlaces);
  }

  public final String format(long value) {
    return format(BigDecimal.valueOf(value));
  }

  /** The shortest digits serve if they all fit. If some must go, the exact value decides the rounding. */
  public final String format(double value) {
    if (value != value) return "NaN";
    double scaled = value * multiplier;
    boolean negative = Double.compare(value, 0) < 0;
    if (Double.isInfinite(scaled)) return (negative ? "-" : "") + prefix + "\u221e" + suffix;
    BigDecimal shortest = BigDecimal.valueOf(scaled);
    return layOut(shortest.scale() <= mostPlaces ? shortest : new BigDecimal(scaled), negative);
  }

  public final String format(Object value) {
    if (value instanceof Double || value instanceof Float) return format(((Number) value).doubleValue());
    if (!(value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    BigDecimal exact = new BigDecimal(value.toString()).multiply(BigDecimal.valueOf(multiplier));
    return layOut(exact, exact.signum() < 0);
  }

  private String layOut(BigDecimal value, boolean negative) {
    BigDecimal rounded = value.setScale(mostPlaces, rounding);
    String digits = rounded.signum() == 0 ? "" : rounded.unscaledValue().abs().toString();
    StringBuilder text = new StringBuilder("0".repeat(Math.max(0, leastWhole + mostPlaces - digits.length()))).append(
      digits
    );
    int point = text.length() - mostPlaces;
    while (text.length() > point + leastPlaces && text.charAt(text.length() - 1) == '0') text.setLength(
      text.length() - 1
    );
    if (text.length() > point) text.insert(point, '.');
    for (int i = point - groupSize; groups && i > 0; i -= groupSize) text.insert(i, ',');
    return (negative ? "-" : "") + prefix + (text.isEmpty() ? "0" : text) + suffix;
  }
}
