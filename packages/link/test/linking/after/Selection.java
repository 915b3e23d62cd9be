interface Right {
  default int pick() {
    return 2;
  }
}

interface Narrower extends Left {
  int pick();
}

abstract class Parent {

  public abstract int get();

  int shy() {
    return 2;
  }

  private int secret() {
    return 2;
  }

  public static int alone() {
    return 2;
  }
}

class Middle extends Grandparent {

  int level() {
    return 2;
  }
}
