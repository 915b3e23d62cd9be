// Expands integer division and remainder. A constant divisor becomes shifts or a multiplication by its reciprocal.

import { type Binary, type Emitter, integerOf } from "./emitter.ts";
import { RDX, SCRATCH, SPARE_WORD, SUFFIX } from "./registers.ts";

type Operator = "div" | "rem";

export function divide(out: Emitter, operator: Operator, binary: Binary): void {
  const { to, left, right, size } = binary;
  const divisor = integerOf(right);
  if (divisor === undefined) byVariable(out, operator, binary);
  // The checker lets this by only in code that cannot be reached.
  else if (divisor === 0n) out.emit("ud2");
  else if (divisor === 1n || divisor === -1n) byUnit(out, operator, binary, divisor < 0n);
  else if (typeof left === "string") byConstant(out, operator, binary, divisor);
  else {
    out.move(out.operand(left, size), out.operand(to, size), size);
    byConstant(out, operator, { ...binary, left: to }, divisor);
  }
}

/** `idiv` traps on the least number divided by -1, where the JVM wraps around. */
function byVariable(out: Emitter, operator: Operator, binary: Binary): void {
  const { to, left, right, size } = binary;
  out.emit(`cmp${SUFFIX[size]} $-1, ${out.operand(right, size)}`);
  out.unless(
    "e",
    () => byUnit(out, operator, binary, true),
    () => {
      if (to !== RDX || right === RDX) out.move("%rdx", SPARE_WORD, 8);
      out.move(out.operand(left, size), SCRATCH[size], size);
      out.emit(size === 8 ? "cqto" : "cltd");
      out.emit(`idiv${SUFFIX[size]} ${right === RDX ? SPARE_WORD : out.operand(right, size)}`);
      out.move(operator === "div" ? SCRATCH[size] : out.operand(RDX, size), out.operand(to, size), size);
      if (to !== RDX) out.move(SPARE_WORD, "%rdx", 8);
    },
  );
}

function byUnit(out: Emitter, operator: Operator, { to, left, size }: Binary, negative: boolean): void {
  out.move(operator === "div" ? out.operand(left, size) : "$0", out.operand(to, size), size);
  if (operator === "div" && negative) out.emit(`neg${SUFFIX[size]} ${out.operand(to, size)}`);
}

/** Divides by the magnitude. The divisor's sign changes that of a quotient, and has no bearing on a remainder. */
function byConstant(out: Emitter, operator: Operator, binary: Binary, divisor: bigint): void {
  const { to, left, size } = binary;
  const [suffix, scratch, target] = [SUFFIX[size], SCRATCH[size], out.operand(to, size)];
  const magnitude = divisor < 0n ? -divisor : divisor;
  const exponent = (magnitude & (magnitude - 1n)) === 0n ? magnitude.toString(2).length - 1 : undefined;
  if (exponent !== undefined) {
    biasTowardZero(out, binary, exponent);
    if (operator === "div") out.emit(`sar${suffix} $${exponent}, ${scratch}`);
    else out.emit(`and${suffix} ${out.integer(-magnitude)}, ${scratch}`);
  } else {
    (size === 8 ? longQuotient : intQuotient)(out, binary, magnitude);
    if (operator === "rem") out.emit(`imul${suffix} ${out.integer(magnitude)}, ${scratch}`);
  }
  if (operator === "div") {
    if (divisor < 0n) out.emit(`neg${suffix} ${scratch}`);
    out.move(scratch, target, size);
  } else {
    out.move(out.operand(left, size), target, size);
    out.emit(`sub${suffix} ${scratch}, ${target}`);
  }
}

/** A shift rounds down, so a negative dividend first gains 2^exponent - 1. The sum is left in the scratch register. */
function biasTowardZero(out: Emitter, { left, size }: Binary, exponent: number): void {
  const [suffix, scratch, bits] = [SUFFIX[size], SCRATCH[size], 8 * size];
  out.move(out.operand(left, size), scratch, size);
  if (exponent > 1) out.emit(`sar${suffix} $${bits - 1}, ${scratch}`);
  out.emit(`shr${suffix} $${bits - exponent}, ${scratch}`);
  out.emit(`add${suffix} ${out.operand(left, size)}, ${scratch}`);
}

/**
 * The least shift for which `floor(n * multiplier / 2^shift)`, plus one if `n` is negative, is `n / divisor` for every
 * signed `n` of this many bits. That holds once the multiplier's error, over 2^(bits - 1) steps, stays within one.
 */
function reciprocal(divisor: bigint, bits: bigint): { multiplier: bigint; shift: bigint } {
  for (let shift = bits; ; shift++) {
    const multiplier = (1n << shift) / divisor + 1n;
    if (multiplier * divisor - (1n << shift) <= 1n << (shift - bits + 1n)) return { multiplier, shift };
  }
}

/** The whole product of two ints fits in one register. */
function intQuotient(out: Emitter, { left }: Binary, divisor: bigint): void {
  const { multiplier, shift } = reciprocal(divisor, 32n);
  out.emit(`movslq ${out.operand(left, 4)}, %rax`);
  out.emit(`imulq ${out.integer(multiplier)}, %rax`);
  out.emit(`sarq $${shift}, %rax`);
  out.emit("btl $31, %eax");
  out.emit("adcl $0, %eax");
}

/** `imul` takes a multiplier with its top bit set to be 2^64 less, which adding the dividend makes up for. */
function longQuotient(out: Emitter, { left }: Binary, divisor: bigint): void {
  const { multiplier, shift } = reciprocal(divisor, 64n);
  const signed = BigInt.asIntN(64, multiplier);
  out.move("%rdx", SPARE_WORD, 8);
  out.emit(`movabsq $${signed}, %rax`);
  out.emit(`imulq ${out.operand(left, 8)}`);
  if (signed < 0n) out.emit(`addq ${left === RDX ? SPARE_WORD : out.operand(left, 8)}, %rdx`);
  out.move("%rdx", "%rax", 8);
  if (shift > 64n) out.emit(`sarq $${shift - 64n}, %rax`);
  out.emit("shrq $63, %rdx");
  out.emit("addq %rdx, %rax");
  out.move(SPARE_WORD, "%rdx", 8);
}
