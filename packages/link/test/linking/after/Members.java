class Above {

  int movedUp() {
    return 2;
  }
}

class Changed extends Above {

  static int nowStatic;
  int nowInstance;
  long nowLong;

  int instanceCall() {
    return 2;
  }

  static int staticCall() {
    return 2;
  }
}

abstract class NowAbstract {}

interface ClassToFace {
  static int count() {
    return 2;
  }

  int get();
}

abstract class FaceToClass {

  static int count() {
    return 2;
  }

  abstract int get();
}
