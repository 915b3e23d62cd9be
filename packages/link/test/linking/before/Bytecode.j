; What javac would never write.
.class public Bytecode
.super java/lang/Object
.field static final fixed I
.field static final text Ljava/lang/String; = "only a constant"

.method public static constant()Ljava/lang/String;
  .limit stack 1
  getstatic Bytecode/text Ljava/lang/String;
  areturn
.end method

.method public static overwrite()I
  .limit stack 1
  iconst_3
  putstatic Bytecode/fixed I
  getstatic Bytecode/fixed I
  ireturn
.end method

.method public static unheardOf()I
  .limit stack 1
  ldc "x"
  invokevirtual java/lang/String/unheardOf()I
  ireturn
.end method

.method public static unheardOfClass()I
  .limit stack 1
  ldc "x"
  instanceof java/util/UnheardOf
  ireturn
.end method

.method public static exit(Ljava/lang/Object;)V
  .limit stack 1
  .limit locals 1
  aload_0
  monitorexit
  return
.end method

.method public static enter(Ljava/lang/Object;)V
  .limit stack 1
  .limit locals 1
  aload_0
  monitorenter
  return
.end method

.method public static enterAndThrow(Ljava/lang/Object;)V
  .limit stack 1
  .limit locals 1
  aload_0
  monitorenter
  aconst_null
  athrow
.end method

.method public static crossed(Ljava/lang/Object;Ljava/lang/Object;)Z
  .limit stack 2
  .limit locals 2
  aload_0
  monitorenter
  aload_1
  monitorenter
  aload_0
  monitorexit
  aload_1
  invokestatic java/lang/Thread/holdsLock(Ljava/lang/Object;)Z
  aload_1
  monitorexit
  ireturn
.end method
