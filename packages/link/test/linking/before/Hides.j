; A static method in the place of an inherited instance method.
.class Hides
.super Grandparent

.method <init>()V
  .limit stack 1
  aload_0
  invokespecial Grandparent/<init>()V
  return
.end method

.method static level()I
  .limit stack 1
  iconst_5
  ireturn
.end method
