import { HEAP_LIMIT } from '../ecs/index.ts';

/** Bytes, nested as is convenient and flattened at the end. */
export type Code = number | readonly Code[];

const I32 = 0x7f;
const V128 = 0x7b;

/** LEB128, the encoding of every integer in a module. */
export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40
    ? [value & 0x7f]
    : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

export const get = (local: number): Code => [0x20, unsigned(local)];
export const set = (local: number, value: Code): Code => [value, 0x21, unsigned(local)];
export const int = (value: number): Code => [0x41, signed(value)];
export const add = (a: Code, b: Code): Code => [a, b, 0x6a];
export const shiftLeft = (a: Code, bits: number): Code => [a, int(bits), 0x74];
export const atMost = (a: Code, b: Code): Code => [a, b, 0x4d];
export const below = (a: Code, b: Code): Code => [a, b, 0x49];
export const loadInt = (address: Code): Code => [address, 0x28, 0, 0];
export const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
/** A SIMD load or store with no promise of alignment. */
export const simdMemory = (opcode: number, offset = 0): Code => [simd(opcode), 0, unsigned(offset)];

/** `while (condition) body`, tested at the bottom so that each turn takes one branch. */
export function repeatWhile(condition: Code, body: Code): Code {
  return [condition, 0x04, 0x40, 0x03, 0x40, body, condition, 0x0d, 0, 0x0b, 0x0b];
}

function flatten(code: Code): number[] {
  return ([code] as unknown[]).flat(Infinity) as number[];
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

function text(name: string): Code {
  return sized([...name].map((letter) => letter.charCodeAt(0)));
}

export interface FunctionShape {
  readonly intParameters: number;
  readonly intLocals: number;
  readonly vectorLocals: number;
}

/** A module that imports `world.memory` and exports one function, `run`. */
export function encodeModule(
  { intParameters, intLocals, vectorLocals }: FunctionShape,
  body: Code,
  shared: boolean,
): Uint8Array<ArrayBuffer> {
  const onlyEntry = (section: number, entry: Code): Code => [section, sized([1, entry])];
  const limits = [shared ? 3 : 1, 1, unsigned(HEAP_LIMIT / 0x10000)];
  const locals = [2, unsigned(intLocals), I32, unsigned(vectorLocals), V128];
  return Uint8Array.from(
    flatten([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      onlyEntry(1, [0x60, sized(new Array<number>(intParameters).fill(I32)), 0]),
      onlyEntry(2, [text('world'), text('memory'), 2, limits]),
      onlyEntry(3, 0),
      onlyEntry(7, [text('run'), 0, 0]),
      onlyEntry(10, sized([locals, body, 0x0b])),
    ]),
  );
}
