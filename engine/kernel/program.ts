import {
  type ComponentInfo,
  type DataTerm,
  type Heap,
  type Layout,
  type Program,
  type Ranges,
  SCRATCH_BYTES,
  type Storage,
  type Store,
  type Table,
} from '../ecs/index.ts';
import { canShareMemory, hasSimd } from '../platform/index.ts';
import { Arguments } from './arguments.ts';
import { Emitter } from './emit.ts';
import { type Job, workerPool } from './pool.ts';
import type { RowFunction } from './pool-worker.ts';
import type { ColumnUse, Trace } from './trace.ts';

/** Rows times steps. Below this, a run is over before a sleeping worker has woken. */
const WORTH_SHARING = 2_000_000;

export class SimdProgram implements Program {
  readonly terms: readonly DataTerm[];
  readonly writes: readonly ComponentInfo[];
  readonly #columns: readonly ColumnUse[];
  readonly #arguments: Arguments;
  readonly #module: WebAssembly.Module;
  readonly #jobs = new WeakMap<Heap, Job>();
  /** The steps that run for each row, by the argument word of the array that they repeat for. */
  readonly #stepCounts = new Map<number | undefined, number>();

  constructor(terms: readonly DataTerm[], uniforms: Layout, trace: Trace) {
    if (!hasSimd()) throw new Error('This host has no WebAssembly SIMD. Use chunks() here.');
    if (trace.argumentCount > SCRATCH_BYTES / 4) {
      throw new RangeError(`A kernel can use ${SCRATCH_BYTES / 4} columns and uniforms. Split it.`);
    }
    this.terms = terms;
    this.#columns = trace.columns;
    const written = trace.columns.filter(({ value, loaded }) => value !== loaded);
    this.writes = [...new Set(written.map(({ info }) => info))];
    this.#arguments = new Arguments(uniforms, trace.arrays);
    const emitter = new Emitter(trace.columns);
    this.#module = new WebAssembly.Module(emitter.encode(canShareMemory()));
    for (const { fold } of emitter.nodes.filter(({ varies }) => varies)) {
      this.#stepCounts.set(fold?.argument, (this.#stepCounts.get(fold?.argument) ?? 0) + 1);
    }
  }

  bind(storage: Storage, values: unknown): (table: Table, ranges: Ranges) => void {
    const job = this.#jobs.get(storage.heap) ?? this.#instantiate(storage.heap);
    const { ints } = this.#arguments.write(storage, values);
    let stepsARow = 0;
    for (const [array, steps] of this.#stepCounts) {
      stepsARow += steps * (array === undefined ? 1 : (this.#arguments.itemCounts.get(array) ?? 0));
    }
    return (table, { bounds, length }) => {
      for (const { info, column, argument } of this.#columns) {
        ints[argument] = (table.storeOf[info.id] as Store).numbers(column).byteOffset;
      }
      for (let at = 0; at < length; at += 2) {
        const start = bounds[at];
        const end = bounds[at + 1];
        if ((end - start) * stepsARow < WORTH_SHARING) job.run(start, end);
        else workerPool.run(job, start, end);
      }
    };
  }

  #instantiate(heap: Heap): Job {
    const memory = heap.memory();
    const { exports } = new WebAssembly.Instance(this.#module, { world: { memory } });
    const job = { run: exports.run as RowFunction, module: this.#module, memory };
    this.#jobs.set(heap, job);
    return job;
  }
}
