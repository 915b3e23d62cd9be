package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;

/** With one thread, just a count. Waiting on a condition could never end, so there are none. */
public class ReentrantLock implements Lock, Serializable {

  private int holds;

  public ReentrantLock() {}

  public ReentrantLock(boolean fair) {}

  public void lock() {
    holds++;
  }

  public void lockInterruptibly() {
    holds++;
  }

  public boolean tryLock() {
    return ++holds > 0;
  }

  public boolean tryLock(long time, TimeUnit unit) {
    return tryLock();
  }

  public void unlock() {
    if (holds == 0) throw new IllegalMonitorStateException();
    holds--;
  }

  public int getHoldCount() {
    return holds;
  }

  public boolean isLocked() {
    return holds > 0;
  }

  public boolean isHeldByCurrentThread() {
    return holds > 0;
  }

  public Condition newCondition() {
    throw new UnsupportedOperationException("a condition needs threads");
  }
}
