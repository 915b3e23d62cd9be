package java.time;

/** Replaces the one method that asks the JVM for the time. */
final class ClockPatch {

  private ClockPatch() {}

  static Instant currentInstant() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }
}
