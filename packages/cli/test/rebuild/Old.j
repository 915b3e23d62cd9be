; A class with no frames. It runs without the classes named Absent*.
.class public Old
.super java/lang/Object

; Each arm's object is dead where they meet, in a slot of its own.
.method static deadValues(Z)V
  .limit stack 2
  .limit locals 3
  iload_0
  ifeq Right
  invokestatic Old/left()LProbes$AbsentLeft;
  astore_1
  aload_1
  invokevirtual java/lang/Object/notify()V
  aload_1
  invokevirtual java/lang/Object/notify()V
  goto Done
Right:
  invokestatic Old/right()LProbes$AbsentRight;
  astore_2
  aload_2
  invokevirtual java/lang/Object/notify()V
  aload_2
  invokevirtual java/lang/Object/notify()V
Done:
  return
.end method

.method static native left()LProbes$AbsentLeft;
.end method

.method static native right()LProbes$AbsentRight;
.end method

.method public static main([Ljava/lang/String;)V
  .limit stack 0
  .limit locals 1
  return
.end method
