package p;

class Hidden {

  public static int count() {
    return 1;
  }
}
