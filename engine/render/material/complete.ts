import {
  checked,
  describe,
  generateRows,
  layOut,
  type PlainField,
  type Schema,
} from '../../ecs/index.ts';
import { Color, Vec2 } from '../../math/index.ts';
import { checkShaderValue, type ShaderValue } from '../shader/shader.ts';

export function shaderField(): PlainField<'reference', ShaderValue | undefined> {
  return checked<ShaderValue | undefined>(undefined, (value) =>
    (value as ShaderValue | null)?.info?.textures?.some(([, use]) => use === 'output')
      ? "a shader with no 'output' texture, which only a compute shader can have"
      : checkShaderValue(value),
  );
}

/** Makes the function that checks what was given for a material, and fills in its defaults. */
/* @__NO_SIDE_EFFECTS__ */
export function materialCompleter<T extends object>(
  name: string,
  schema: Record<keyof T, Schema[string]>,
): (init?: Partial<T>) => T {
  const layout = layOut(name, schema);
  let pack: ((init: unknown) => readonly unknown[]) | undefined;
  return (init = {}) => {
    if (init instanceof Color) {
      throw new TypeError(
        `A material is an object such as { ${layout.fields[0].name} }, but got ${describe(init)}.`,
      );
    }
    const cells = (pack ??= generateRows(layout).pack)(init);
    const entries = layout.fields.map(({ name: key, spec, column }) => {
      const [x, y, z, w] = cells.slice(column) as number[];
      if (spec.kind === 'reference') return [key, cells[column] ?? spec.create()];
      if (spec.kind === 'color') return [key, new Color(x, y, z, w)];
      return [key, spec.kind === 'vec2' ? new Vec2(x, y) : spec.kind === 'bool' ? x === 1 : x];
    });
    return Object.freeze(Object.fromEntries(entries));
  };
}

export function channels({ r, g, b, a }: Color): number[] {
  return [r, g, b, a];
}
