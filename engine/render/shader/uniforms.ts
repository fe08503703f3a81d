import { type FieldSpec, generateRows, layOut, type Schema } from '../../ecs/index.ts';

/** By field kind: its WGSL type, then its size and alignment in words. */
const TYPES: Partial<Record<FieldSpec['kind'], readonly [string, number, number]>> = {
  f32: ['f32', 1, 1],
  i32: ['i32', 1, 1],
  u32: ['u32', 1, 1],
  bool: ['u32', 1, 1],
  vec2: ['vec2f', 2, 2],
  vec3: ['vec3f', 3, 4],
  quat: ['vec4f', 4, 4],
  color: ['vec4f', 4, 4],
};

export interface UniformLayout {
  /** The members of the WGSL struct. */
  readonly members: string;
  /** Checks values, fills in defaults, and lays them out as WGSL expects. */
  pack(values: object): Uint32Array;
}

export function layOutUniforms(owner: string, schema: Schema): UniformLayout {
  const layout = layOut(owner, schema);
  const rows = generateRows(layout);
  let words = 0;
  const fields = layout.fields.map(({ name, spec, column }) => {
    const known = TYPES[spec.kind];
    if (!known) {
      throw new TypeError(
        `${owner}.${name} cannot be a uniform. Use one of ${Object.keys(TYPES).join(', ')}.`,
      );
    }
    const [type, size, alignment] = known;
    const start = Math.ceil(words / alignment) * alignment;
    words = start + size;
    return { name, type, column, start, size };
  });
  return {
    members: fields.map(({ name, type }) => `${name}: ${type},`).join(' '),
    pack(values) {
      const cells = rows.pack(values) as number[];
      const uints = new Uint32Array(words);
      const floats = new Float32Array(uints.buffer);
      for (const { type, column, start, size } of fields) {
        (type.includes('f') ? floats : uints).set(cells.slice(column, column + size), start);
      }
      return uints;
    },
  };
}
