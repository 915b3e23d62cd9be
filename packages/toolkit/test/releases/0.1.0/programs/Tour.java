import java.util.function.IntBinaryOperator;

/** A little of every construct. */
public class Tour {
  interface Shape {
    double area();

    default String name() { return "shape"; }
  }

  static class Square implements Shape {
    final float side;

    Square(float side) { this.side = side; }

    public double area() { return side * side; }
  }

  record Circle(long radius) implements Shape {
    public double area() { return 3.0 * radius * radius; }

    public String name() { return "círculo"; }
  }

  enum Colour { RED, GREEN, BLUE }

  static final long BIG = 1L << 40;
  static int calls;
  static byte[] bytes = {-1, 2};

  static synchronized int many(int a, long b, float c, double d, char e, short f, int g, int h, int i, int j) {
    calls++;
    return a + (int) (b >>> 39) + (int) -c + (int) (d % 2) + e + f + (g ^ h) + (i | j) % 7;
  }

  static int dense(int key) {
    switch (key) {
      case 0: return 5;
      case 1: return 7;
      case 2: return key << 3;
      case 3: return -key;
      case 4: return 11;
      default: return key > 100 ? key : 100;
    }
  }

  static String attempt(int which, Object[] cells) {
    try {
      switch (which) {
        case 0: return "" + 1 / which;
        case 10: return (String) cells[which];
        case 200: cells[0] = Colour.RED; return "stored";
        case 3000: return ((Shape) (Object) cells).name();
        default: return cells[1].toString();
      }
    } catch (RuntimeException thrown) {
      return thrown.getClass().getName();
    } finally {
      calls += 2;
    }
  }

  public static void main(String[] args) {
    for (Shape shape : new Shape[] {new Square(1.5f), new Circle(2)})
      System.out.println(shape.name() + " " + (int) (shape.area() * 100) + " " + (shape instanceof Square));
    int one = args.length + 1;
    IntBinaryOperator scaled = (a, b) -> (a - b) * one;
    int[][] grid = new int[3][4];
    for (int row = 0; row < grid.length; row++)
      for (int column = 0; column < grid[row].length; column++) grid[row][column] = scaled.applyAsInt(dense(row + column), row);
    System.out.println(grid[2][3] + grid[1][1] + bytes[0]);
    for (int which : new int[] {0, 10, 200, 3000, -1}) System.out.println(attempt(which, new String[2]));
    synchronized (grid) {
      System.out.println(many(one, BIG, 2.5f, 7.0, 'a', (short) -3, 5, 6, 7, 8) + " " + calls);
    }
    System.out.println(Colour.values()[one].name() + Float.floatToRawIntBits(one / 3f));
    double x = 0.5 * one;
    double[] results = {
      Math.sqrt(x), Math.cbrt(x), Math.floor(-x), Math.ceil(x), Math.rint(x), Math.sin(x), Math.cos(x), Math.tan(x),
      Math.asin(x), Math.acos(x), Math.atan(x), Math.sinh(x), Math.cosh(x), Math.tanh(x), Math.exp(x), Math.expm1(x),
      Math.log(x), Math.log10(x), Math.log1p(x), Math.atan2(x, 3), Math.pow(x, 1.5), Math.hypot(x, 3),
    };
    for (double result : results) System.out.println((long) (result * 1e12));
  }
}
