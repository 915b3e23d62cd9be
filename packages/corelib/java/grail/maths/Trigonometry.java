package grail.maths;

import static grail.maths.Exponentials.ROUNDER;
import static grail.maths.StrictTrigonometry.TINY;

import grail.Host;

/** Math's sine, cosine and tangent: the nearest entry of a table, and a few terms of Taylor's series. */
public final class Trigonometry {

  /** The table has a row for each 64th of a radian, this many on either side of zero. */
  private static final int REACH = 51;
  private static final int ROW = 8;
  /** A row has the head and tail of the sine at each further quarter turn. So each entry's slope is the next entry. */
  private static double[] sines;

  private Trigonometry() {}

  public static double sin(double x) {
    if (!Double.isFinite(x)) return Double.NaN;
    return Math.abs(x) < TINY ? x : Math.copySign(1.0, x) * sine(Angle.of(Math.abs(x)), 0).head;
  }

  public static double cos(double x) {
    return Double.isFinite(x) ? sine(Angle.of(Math.abs(x)), 1).head : Double.NaN;
  }

  public static double tan(double x) {
    if (!Double.isFinite(x)) return Double.NaN;
    if (Math.abs(x) < TINY) return x;
    Angle angle = Angle.of(Math.abs(x));
    Wide cosine = sine(angle, 1);
    return Math.copySign(1.0, x) * sine(angle, 0).over(cosine.head, cosine.tail).head;
  }

  /** Of an angle and so many more quarter turns. sin(a + h) = sin a cos h + cos a sin h, its largest terms exact. */
  private static Wide sine(Angle angle, int more) {
    double[] table = sines != null ? sines : tabulate();
    double rounded = angle.head * 64 + ROUNDER;
    int row = ROW * ((int) Host.doubleToBits(rounded) + REACH), quarters = angle.quarters + more;
    int value = row + 2 * (quarters & 3), slope = row + 2 * ((quarters + 1) & 3);
    double offset = angle.head - (rounded - ROUNDER) * (1.0 / 64);
    double h = offset + angle.tail, hHead = Bits.upperHalf(offset), z = h * h;
    double cosineLessOne = z * (-0.5 + z * (1.0 / 24 - z * (1.0 / 720)));
    double sineLessH = h * z * (-1.0 / 6 + z * (1.0 / 120 - z * (1.0 / 5040)));
    double curve = (table[value] + table[value + 1]) * cosineLessOne + (table[slope] + table[slope + 1]) * sineLessH;
    double tails = table[value + 1] + table[slope + 1] * h + table[slope] * (offset - hHead + angle.tail);
    Wide line = Wide.sum(table[value], table[slope] * hHead);
    return Wide.sum(line.head, line.tail + tails + curve);
  }

  /** Turns a point about the origin, a 64th of a radian at a time. */
  private static double[] tabulate() {
    double sineHead = 0.015624364224883372, sineTail = -1.2650937552759816e-19;
    double cosineHead = 0.9998779321710066, cosineTail = 3.216122229972341e-17;
    double[] table = new double[ROW * (2 * REACH + 1)];
    Wide x = new Wide(1, 0), y = new Wide(0, 0);
    for (int i = 0; i <= REACH; i++) {
      fillRow(table, REACH - i, new Wide(-y.head, -y.tail), x);
      fillRow(table, REACH + i, y, x);
      Wide across = y.times(-sineHead, -sineTail), up = x.times(sineHead, sineTail);
      x = x.times(cosineHead, cosineTail).plus(across.head, across.tail);
      y = y.times(cosineHead, cosineTail).plus(up.head, up.tail);
    }
    return sines = table;
  }

  private static void fillRow(double[] table, int row, Wide sine, Wide cosine) {
    sine.store(table, ROW * row, Bits.upperHalf(sine.head));
    cosine.store(table, ROW * row + 2, Bits.upperHalf(cosine.head));
    for (int i = ROW * row; i < ROW * row + 4; i++) table[i + 4] = -table[i];
  }
}
