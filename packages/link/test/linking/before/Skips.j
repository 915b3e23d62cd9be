; A super call that names a class above the direct superclass.
.class Skips
.super Hides

.method <init>()V
  .limit stack 1
  aload_0
  invokespecial Hides/<init>()V
  return
.end method

.method above()I
  .limit stack 1
  aload_0
  invokespecial Grandparent/level()I
  ireturn
.end method
