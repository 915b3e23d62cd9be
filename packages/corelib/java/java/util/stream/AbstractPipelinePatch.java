package java.util.stream;

/** Runs every stream sequentially, as the specification allows. */
final class AbstractPipelinePatch {

  private AbstractPipelinePatch() {}

  static boolean isParallel(AbstractPipeline<?, ?, ?> pipeline) {
    return false;
  }
}
