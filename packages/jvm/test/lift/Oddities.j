; Legal bytecode that javac never writes. Each method maps an int to an int, and main prints them all for 0 to 3.

.class public Oddities
.super java/lang/Object
.field early I

; A field is set, and a branch taken, before the superclass's constructor runs.
.method <init>(I)V
  .limit stack 3
  .limit locals 3
  aload_0
  astore_2
  aload_0
  iload_1
  putfield Oddities/early I
  iload_1
  ifeq Other
  aload_0
  invokespecial java/lang/Object/<init>()V
  goto Done
Other:
  aload_2
  invokespecial java/lang/Object/<init>()V
Done:
  aload_2
  dup
  getfield Oddities/early I
  iconst_5
  iadd
  putfield Oddities/early I
  return
.end method

; An uninitialised object sits in two locals, goes round a loop, and is compared with null.
.method static uninitialised(I)I
  .limit stack 3
  .limit locals 3
  new Oddities
  dup
  astore_1
  astore_2
Loop:
  iinc 0 3
  iload_0
  bipush 10
  if_icmplt Loop
  aload_1
  ifnull Wrong
  aload_1
  iload_0
  iconst_1
  iand
  invokespecial Oddities/<init>(I)V
  aload_2
  getfield Oddities/early I
  ireturn
Wrong:
  iconst_m1
  ireturn
.end method

; Every form of every shuffle, folded so that the order of the stack shows in the result.
.method static shuffles(I)I
  .limit stack 12
  .limit locals 1
  iload_0
  iconst_5
  dup_x1
  bipush 7
  dup_x2
  swap
  dup2
  dup2_x1
  dup2_x2
  pop2
  isub
  imul
  isub
  ixor
  isub
  imul
  isub
  imul
  i2l
  bipush 11
  dup_x2
  pop
  dup2_x1
  dup2
  lmul
  iload_0
  i2l
  dup2_x2
  lsub
  lsub
  iconst_3
  iconst_4
  dup2_x2
  isub
  i2l
  lsub
  dup2_x2
  pop2
  isub
  i2l
  lxor
  l2i
  isub
  i2l
  lsub
  l2i
  ireturn
.end method

; A loop with two ways in.
.method static irreducible(I)I
  .limit stack 2
  .limit locals 2
  iconst_1
  istore_1
  iload_0
  iconst_1
  iand
  ifeq Second
First:
  iinc 1 3
  iinc 0 1
Second:
  iload_1
  iconst_2
  imul
  istore_1
  iload_0
  iconst_5
  if_icmplt First
  iload_1
  ireturn
.end method

; Wide locals, ill-typed dead code, and a jump to the very first instruction.
.method static wideAndDead(I)I
  .limit stack 2
  .limit locals 400
Top:
  iload_0
  istore 300
  iinc 300 1000
  iload 300
  dup
  istore_0
  sipush 2500
  if_icmplt Top
  goto_w End
  fadd
  athrow
End:
  iload 300
  ireturn
.end method

; Ranges that overlap without nesting, and a handler that covers itself and so is a loop.
.method static ranges(I)I
  .limit stack 3
  .limit locals 2
  .catch java/lang/ArithmeticException from A to C using Divided
  .catch java/lang/RuntimeException from B to E using Again
  iconst_0
  istore_1
A:
  iconst_1
  iload_0
  idiv
  istore_1
B:
  iconst_1
  iload_0
  iconst_1
  isub
  idiv
  pop
C:
  aconst_null
  athrow
Again:
  iinc 1 10
  iinc 0 1
  iload_0
  bipush 6
  if_icmpge E
  athrow
E:
  iload_1
  ireturn
Divided:
  iload_1
  bipush 100
  iadd
  ireturn
.end method

; The subroutine is polymorphic in local 1, updates local 0, works on the stack, and may never return.
.method static polymorphic(I)I
  .limit stack 4
  .limit locals 4
  ldc 2.5
  fstore_1
  iconst_1
  jsr Sub
  fload_1
  f2i
  iadd
  ldc "four"
  astore_1
  jsr Sub
  aload_1
  invokevirtual java/lang/String/length()I
  iadd
  iload_0
  iadd
  ireturn
Sub:
  astore_3
  iload_0
  ifeq Escape
  iinc 0 -1
  bipush 10
  imul
  ret 3
Escape:
  ineg
  ireturn
.end method

; The inner subroutine returns to its own caller, or straight to the outer one's.
.method static nested(I)I
  .limit stack 3
  .limit locals 5
  lconst_1
  lstore_3
  jsr Outer
  iinc 0 1
  jsr Outer
  lload_3
  l2i
  ireturn
Outer:
  astore_1
  jsr Inner
  lload_3
  l2i
  iconst_5
  imul
  i2l
  lstore_3
  goto Far
Inner:
  astore_2
  lload_3
  l2i
  iload_0
  iadd
  i2l
  lstore_3
  iload_0
  iconst_2
  if_icmpeq Far
  ret 2
Far:
  ret 1
.end method

; A jsr that is only a jump, and a subroutine that throws to a handler outside it.
.method static neverReturns(I)I
  .limit stack 2
  .limit locals 2
  .catch all from Divide to Caught using Caught
  jsr Away
  iconst_m1
  ireturn
Away:
  pop
  jsr Divide
  iload_0
  ireturn
Divide:
  astore_1
  bipush 12
  iload_0
  idiv
  istore_0
  ret 1
Caught:
  bipush 77
  ireturn
.end method

; The result of a comparison is kept, so it cannot be fused with the branch. An interface is taken on trust.
.method static unfused(I)I
  .limit stack 3
  .limit locals 1
  iload_0
  i2f
  dup
  fdiv
  fconst_1
  fcmpg
  dup
  ifgt Done
  ldc "abc"
  checkcast java/lang/Object
  invokeinterface java/lang/CharSequence/length()I 1
  iadd
Done:
  ireturn
.end method

; Only the old verifier takes an array for any interface.
.method static arrayAsInterface([I)Ljava/lang/Runnable;
  .limit stack 1
  .limit locals 1
  aload_0
  areturn
.end method

.method static show(I)V
  .limit stack 2
  .limit locals 1
  getstatic java/lang/System/out Ljava/io/PrintStream;
  iload_0
  invokevirtual java/io/PrintStream/println(I)V
  return
.end method

.method public static main([Ljava/lang/String;)V
  .limit stack 2
  .limit locals 2
  iconst_0
  istore_1
Next:
  iload_1
  invokestatic Oddities/uninitialised(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/shuffles(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/irreducible(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/wideAndDead(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/ranges(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/polymorphic(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/nested(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/neverReturns(I)I
  invokestatic Oddities/show(I)V
  iload_1
  invokestatic Oddities/unfused(I)I
  invokestatic Oddities/show(I)V
  iinc 1 1
  iload_1
  iconst_4
  if_icmplt Next
  return
.end method
