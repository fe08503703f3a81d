import {
  type ComponentInfo,
  type DataTerm,
  generateRows,
  type Heap,
  type Layout,
  type Program,
  type Ranges,
  SCRATCH_BYTES,
  type Store,
  type Table,
} from '../ecs/index.ts';
import { canShareMemory, hasSimd } from '../platform/index.ts';
import { emit } from './emit.ts';
import type { ColumnUse, Trace } from './trace.ts';

/** A compiled kernel attached to one world's memory. */
interface Binding {
  /** The argument words, at the start of the heap, seen both ways. */
  ints: Int32Array;
  floats: Float32Array;
  readonly process: (table: Table, ranges: Ranges) => void;
}

export class SimdProgram implements Program {
  readonly terms: readonly DataTerm[];
  readonly writes: readonly ComponentInfo[];
  readonly #columns: readonly ColumnUse[];
  readonly #packUniforms: (uniforms: unknown) => readonly unknown[];
  readonly #uniformIsFloat: readonly boolean[];
  readonly #module: WebAssembly.Module;
  readonly #bindings = new WeakMap<Heap, Binding>();

  constructor(terms: readonly DataTerm[], uniforms: Layout, trace: Trace) {
    if (!hasSimd()) throw new Error('This host has no WebAssembly SIMD. Use chunks() here.');
    if (trace.argumentCount > SCRATCH_BYTES / 4) {
      throw new RangeError(`A kernel can use ${SCRATCH_BYTES / 4} columns and uniforms. Split it.`);
    }
    this.terms = terms;
    this.#columns = trace.columns;
    const written = trace.columns.filter(({ value, loaded }) => value !== loaded);
    this.writes = [...new Set(written.map(({ info }) => info))];
    this.#packUniforms = generateRows(uniforms).pack;
    this.#uniformIsFloat = uniforms.columns.map(({ ArrayType }) => ArrayType === Float32Array);
    this.#module = new WebAssembly.Module(emit(trace.columns, canShareMemory()));
  }

  bind(heap: Heap, uniforms: unknown): Binding['process'] {
    const cells = this.#packUniforms(uniforms) as number[];
    const binding = this.#bindings.get(heap) ?? this.#instantiate(heap);
    // An array on a buffer that has since grown is detached, and so empty.
    if (binding.ints.length === 0) {
      binding.ints = new Int32Array(heap.buffer, 0, SCRATCH_BYTES / 4);
      binding.floats = new Float32Array(heap.buffer, 0, SCRATCH_BYTES / 4);
    }
    for (let at = 0; at < cells.length; at++) {
      (this.#uniformIsFloat[at] ? binding.floats : binding.ints)[at] = cells[at];
    }
    return binding.process;
  }

  #instantiate(heap: Heap): Binding {
    const { exports } = new WebAssembly.Instance(this.#module, {
      world: { memory: heap.memory() },
    });
    const run = exports.run as (start: number, end: number) => void;
    const binding: Binding = {
      ints: new Int32Array(0),
      floats: new Float32Array(0),
      process: (table, { bounds, length }) => {
        for (const { info, column, argument } of this.#columns) {
          binding.ints[argument] = (table.storeOf[info.id] as Store).numbers(column).byteOffset;
        }
        for (let at = 0; at < length; at += 2) run(bounds[at], bounds[at + 1]);
      },
    };
    this.#bindings.set(heap, binding);
    return binding;
  }
}
