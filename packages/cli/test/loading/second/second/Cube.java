package second;

/** Extends a class of another object, and has an interface that no earlier code knew. */
public class Cube extends first.Square implements Solid, Runnable {
  public int faces() {
    return 6;
  }

  public double area() {
    Object self = this;
    return ((Solid) self).faces() * super.area();
  }

  public void run() {
    api.Shape[] shapes = new first.Square[] {new first.Square(), this};
    for (Object each : shapes) System.out.println((each instanceof Solid) + " " + ((api.Shape) each).describe());
  }
}

interface Solid {
  int faces();
}
