// The few routines that stand between compiled code and the C runtime. They are emitted with the program because the
// stack walker must find their return addresses among its sites.

import { at } from "@grail/core";
import { MAX_ARRAY_LENGTH, WORD } from "@grail/tables/memory/layout";
import type { Entries } from "@grail/tables/syntax";
import { X86_64 } from "@grail/tal/machine/target";
import type { Emitter } from "./emitter.ts";
import { GENERAL } from "./registers.ts";

export function emitStubs(out: Emitter, entries: Entries): void {
  enter(out, entries);
  faults(out, entries);
  refill(out);

  // Calls the function in %rax, for a caller that did not check the stack on entry.
  routine(out, "grail_checked_call", ["cmpq grail_stack_limit(%rip), %rsp", "jb grail_stack_overflow", "jmp *%rax"]);

  // Throws %rbx from the call whose return address is on top of the stack.
  routine(out, "grail_throw", ["movq %rsp, %rdi", ...callC("grail_find_handler"), "movq %rdx, %rsp", "jmp *%rax"]);

  routine(out, "grail_backtrace_here", ["movq %rsp, %rsi", ...callC("grail_backtrace"), "ret"]);

  // %xmm14 = %xmm14 % %xmm15. The x87 reduces by part of the exponent at a time, and sets C2 until it is done.
  routine(out, "grail_remainder", [
    ...["movsd %xmm15, -8(%rsp)", "fldl -8(%rsp)", "movsd %xmm14, -8(%rsp)", "fldl -8(%rsp)"],
    ...["1: fprem", "fnstsw %ax", "testb $4, %ah", "jnz 1b"],
    ...["fstpl -8(%rsp)", "fstp %st(0)", "movsd -8(%rsp), %xmm14", "ret"],
  ]);

  routine(out, "grail_trap", ["ud2"]);
}

function routine(out: Emitter, name: string, instructions: readonly string[]): void {
  out.emit(`.type ${name}, @function`);
  out.line(`${name}:`);
  for (const instruction of [".cfi_startproc", ...instructions, ".cfi_endproc"]) out.emit(instruction);
  out.emit(`.size ${name}, .-${name}`);
}

function callC(name: string): string[] {
  return [
    ...["movq %rsp, %rbp", ".cfi_def_cfa_register %rbp", "andq $-16, %rsp"],
    `call ${name}`,
    ...["movq %rbp, %rsp", ".cfi_def_cfa_register %rsp"],
  ];
}

/** Switches to the program's stack for good. With a heap pointer of 0, the first allocation takes the slow path. */
function enter(out: Emitter, entries: Entries): void {
  const start = out.references.symbols.function(entries.start);
  out.emit(".globl grail_enter");
  routine(out, "grail_enter", [
    ...[".cfi_undefined %rip", "movq %rdi, %rsp", "xorl %r15d, %r15d", `call ${start}`],
    `${out.references.sites.add({ frameWords: 0, handler: ".Luncaught" })}:`,
    ...["xorl %edi, %edi", "call grail_exit"],
    ...[".Luncaught:", "movl $1, %edi", "call grail_exit"],
  ]);
}

/**
 * Each is jumped to with a return address on top of the stack. It has the program make an exception, and throws from
 * that call whatever comes of it, returned or thrown.
 */
function faults(out: Emitter, { stackOverflow, outOfMemory }: Entries): void {
  const fault = (name: string, entry: string, isOverflow: boolean): void => {
    const made = out.freshLabel();
    routine(out, name, [
      ...[
        `movl $${Number(isOverflow)}, %edi`,
        ...callC("grail_begin_fault"),
        `call ${out.references.symbols.function(entry)}`,
      ],
      `${out.references.sites.add({ frameWords: 0, handler: made })}:`,
      ...[`${made}:`, ...callC("grail_end_fault"), "jmp grail_throw"],
    ]);
  };
  fault("grail_stack_overflow", stackOverflow, true);
  fault("grail_out_of_memory", outOfMemory, false);
}

/**
 * Takes a size in %r15, gives a heap pointer there, and keeps every other register. `r0` and onward are pushed first,
 * which is where stack maps say that they are. The entry for arrays, with the length in %eax, runs on into it.
 */
function refill(out: Emitter): void {
  const general = [...Array.from({ length: X86_64.registers.general }, (_, number) => at(GENERAL, number)[8]), "%rax"];
  const floats = Array.from({ length: X86_64.registers.float }, (_, number) => number);
  const saved = WORD * (general.length + floats.length);
  routine(out, "grail_refill_array", [`cmpl $${MAX_ARRAY_LENGTH}, %eax`, "jbe grail_refill", "movq $-1, %r15"]);
  routine(out, "grail_refill", [
    ...general.map((register) => `pushq ${register}`),
    ...[`subq $${WORD * floats.length}, %rsp`, `.cfi_def_cfa_offset ${saved + WORD}`],
    ...floats.map((number) => `movsd %xmm${number}, ${WORD * number}(%rsp)`),
    ...["movq %r15, %rdi", `leaq ${saved}(%rsp), %rsi`, ...callC("grail_find_room"), "movq %rax, %r15"],
    ...floats.map((number) => `movsd ${WORD * number}(%rsp), %xmm${number}`),
    `addq $${WORD * floats.length}, %rsp`,
    ...general.toReversed().map((register) => `popq ${register}`),
    ...[`.cfi_def_cfa_offset ${WORD}`, "testq %r15, %r15", "jz grail_out_of_memory", "ret"],
  ]);
}
