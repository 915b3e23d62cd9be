// These classes are there for javac alone.

class Gone extends Present implements Runnable {

  static int count;

  static int make() {
    return 1;
  }

  public void run() {}
}

interface GoneFace {
  int get();
}

class GoneException extends RuntimeException {}
