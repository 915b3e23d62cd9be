package p;

public class Hidden {

  public static int count() {
    return 1;
  }
}
