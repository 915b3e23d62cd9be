package first;

public class Square implements api.Shape, Comparable<Square> {
  protected double side = 3;

  public double area() {
    return side * side;
  }

  public int compareTo(Square other) {
    return Double.compare(side, other.side);
  }
}
