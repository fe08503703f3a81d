import { type Node, reachableFrom, SIMD } from './graph.ts';
import type { ColumnUse } from './trace.ts';
import * as wasm from './wasm.ts';

const LOAD = 0x00;
const LOAD8_SPLAT = 0x07;
const LOAD32_SPLAT = 0x09;
const STORE = 0x0b;
const CONSTANT = 0x0c;
const SHUFFLE = 0x0d;
const STORE8_LANE = 0x58;
const STORE32_LANE = 0x5a;
const WIDEN_BYTES = 0x89;
const WIDEN_SHORTS = 0xa9;

// The function is run(row, end). Column addresses follow these locals, then one vector a node.
const ROW = 0;
const END = 1;
const BYTE_OFFSET = 2;

/**
 * Compiles a trace to a loop over four rows at a time. The same steps then take the last few rows
 * one by one, so nothing outside the range is read or written.
 */
export function emit(columns: readonly ColumnUse[], shared: boolean): Uint8Array<ArrayBuffer> {
  const writes = columns.filter(({ value, loaded }) => value !== loaded);
  const nodes = reachableFrom(writes.map(({ value }) => value));
  const pointers = new Map(columns.map(({ argument }, at) => [argument, BYTE_OFFSET + 1 + at]));
  const locals = new Map(nodes.map((node, at) => [node, BYTE_OFFSET + 1 + columns.length + at]));
  const localOf = (node: Node): number => locals.get(node) as number;
  const valueOf = (node: Node): wasm.Code => wasm.get(localOf(node));
  const address = (argument: number, isBytes: boolean): wasm.Code =>
    wasm.add(wasm.get(pointers.get(argument) as number), wasm.get(isBytes ? ROW : BYTE_OFFSET));

  const compute = ({ source, inputs }: Node, wide: boolean): wasm.Code => {
    switch (source.kind) {
      case 'operation':
        return [inputs.map(valueOf), wasm.simd(SIMD[source.operation])];
      case 'constant':
        return constant(source.bits);
      case 'uniform':
        return [wasm.int(source.argument * 4), wasm.simdMemory(LOAD32_SPLAT)];
      case 'column':
        return [address(source.argument, false), wasm.simdMemory(wide ? LOAD : LOAD32_SPLAT)];
      case 'byteColumn':
        return [
          address(source.argument, true),
          wasm.simdMemory(wide ? LOAD32_SPLAT : LOAD8_SPLAT),
          [WIDEN_BYTES, WIDEN_SHORTS].map(wasm.simd),
        ];
    }
  };

  const store = ({ argument, isBytes, value }: ColumnUse, wide: boolean): wasm.Code => {
    const operands = [address(argument, isBytes), valueOf(value)];
    if (!isBytes) {
      return [operands, wide ? wasm.simdMemory(STORE) : [wasm.simdMemory(STORE32_LANE), 0]];
    }
    const lowBytes = Array.from({ length: 16 }, (_, at) => (at % 4) * 4);
    return [
      [operands, constant(1), wasm.simd(SIMD.and)],
      [constant(0), wasm.simd(SHUFFLE), lowBytes],
      [wasm.simdMemory(wide ? STORE32_LANE : STORE8_LANE), 0],
    ];
  };

  const steps = (varying: boolean, wide: boolean): wasm.Code =>
    nodes
      .filter(({ varies }) => varies === varying)
      .map((node) => wasm.set(localOf(node), compute(node, wide)));

  const loop = (stride: number): wasm.Code => {
    const nextRow = wasm.add(wasm.get(ROW), wasm.int(stride));
    return wasm.repeatWhile(wasm.atMost(nextRow, wasm.get(END)), [
      wasm.set(BYTE_OFFSET, wasm.shiftLeft(wasm.get(ROW), 2)),
      steps(true, stride > 1),
      writes.map((use) => store(use, stride > 1)),
      wasm.set(ROW, nextRow),
    ]);
  };

  return wasm.encodeModule(
    { intParameters: 2, intLocals: 1 + columns.length, vectorLocals: nodes.length },
    [
      [...pointers].map(([argument, local]) =>
        wasm.set(local, wasm.loadInt(wasm.int(argument * 4))),
      ),
      steps(false, true),
      loop(4),
      loop(1),
    ],
    shared,
  );
}

function constant(bits: number): wasm.Code {
  return [wasm.simd(CONSTANT), [...new Uint8Array(new Int32Array(4).fill(bits).buffer)]];
}
