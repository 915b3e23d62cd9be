// λJVM programs of any size, each of which grows in one direction.

export interface Family {
  readonly name: string;
  /** The size of the large member. The small one is a tenth of it. */
  readonly size: number;
  text(size: number): string;
}

export const FAMILIES: readonly Family[] = [
  { name: "methods", size: 10_000, text: manyMethods },
  { name: "blocks in one method", size: 20_000, text: manyBlocks },
  { name: "nested branches", size: 5_000, text: nestedBranches },
  { name: "classes deep", size: 500, text: deepHierarchy },
];

function times(count: number, text: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => text(index)).join("\n");
}

/** `main` prints what `work` makes of the number of arguments, which no pass can know. */
function program(work: string, others = ""): string {
  return `public class Main {
  method public static main(args: java.lang.String[]): void =
    let count = length args
    let result = invokestatic Main.work(int): int (count)
    let out = getstatic java.lang.System.out: java.io.PrintStream
    invokevirtual java.io.PrintStream.println(int): void out (result)
    return
  method static work(x: int): int =
${work}
}
${others}`;
}

/** A binary tree of calls. */
function manyMethods(size: number): string {
  const call = (index: number, argument: string): string =>
    index < size ? `invokestatic Main.m${index}(int): int (${argument})` : `mul int ${argument} ${index}`;
  const method = (index: number): string => `  method static m${index}(x: int): int =
    let a = ${call(2 * index + 1, "x")}
    if lt int a ${index} then return a else
    let b = ${call(2 * index + 2, "a")}
    let c = add int a b
    return c`;
  return program(`let y = ${call(0, "x")}\nreturn y\n${times(size, method)}`);
}

/** A chain of diamonds, four blocks in each. */
function manyBlocks(size: number): string {
  const count = size / 4;
  const diamond = (i: number): string => `d${i}(x${i}: int) =
    if lt int x${i} ${i} then let a${i} = mul int x${i} 3 j${i}(a${i}) else let b${i} = sub int x${i} 7 j${i}(b${i})
    and j${i}(y${i}: int) = let z${i} = xor int y${i} x d${i + 1}(z${i}) and`;
  return program(`letrec ${times(count, diamond)} d${count}(last: int) = return last in d0(x)`);
}

function nestedBranches(size: number): string {
  const test = (i: number): string => `let y${i + 1} = mul int y${i} 31 if ne int y${i + 1} ${i + 7} then`;
  const otherwise = (i: number): string => `else return y${size - 1 - i}`;
  return program(`let y0 = add int x 1\n${times(size, test)}\nreturn y${size}\n${times(size, otherwise)}`);
}

/** Each class has an instance, adds a field, overrides a method and is tested for. */
function deepHierarchy(size: number): string {
  const above = (i: number): string => (i === 0 ? "java.lang.Object" : `C${i - 1}`);
  const level = (i: number): string => `public class C${i} extends ${above(i)} {
  field f${i}: int
  method <init>(): void = invokespecial ${above(i)}.<init>(): void this () return
  method depth(): int = let f = getfield C${i}.f${i}: int this let d = add int f ${i} return d
  method static visit(other: C0): int =
    let own = new C${i}
    invokespecial C${i}.<init>(): void own ()
    let is = instanceof C${i} other
    let depth = invokevirtual C0.depth(): int other ()
    let rest = ${i === 0 ? "add int is 0" : `invokestatic C${i - 1}.visit(C0): int (own)`}
    let some = add int is depth
    let all = add int some rest
    return all
}`;
  const work = `let o = new C0
    invokespecial C0.<init>(): void o ()
    let y = invokestatic C${size - 1}.visit(C0): int (o)
    return y`;
  return program(work, times(size, level));
}
