import { generate } from '../generate.ts';
import type { ColumnSet, FieldLayout, Layout } from './layout.ts';
import { cellSources, checkSource, wrongValue } from './rows.ts';

export interface Position {
  columns: ColumnSet;
  row: number;
}

/** What a lent view points through. The loop moves `row` and collects `written`. */
export interface Cursor extends Position {
  written: 0 | 1;
}

/** What a lasting view points through. It finds its row afresh for each access. */
export interface Anchor {
  read(): Position;
  /** Also marks the change. */
  write(): Position;
}

export type ViewClass<Source> = new (source: Source) => object;

export interface ViewOptions {
  lent: boolean;
  /** What to tell someone who writes. Undefined makes a view that can be written to. */
  refusal: string | undefined;
  /** Methods and getters to add. */
  methods: object | undefined;
}

/** Makes a class whose properties read and write one row of the layout's columns. */
export function generateView<Source>(layout: Layout, options: ViewOptions): ViewClass<Source> {
  const { lent, refusal } = options;
  // `$cursor` is not private: the JIT could not fold it, and spreading a view could not be detected.
  const read = lent ? 'const at = this.$cursor;' : 'const at = this.$cursor.read();';
  const write = lent
    ? 'const at = this.$cursor; at.written = 1;'
    : 'const at = this.$cursor.write();';
  const cell = (column: number): string => `at.columns.c${column}[at.row]`;
  const setter = (key: string, body: string): string =>
    `set ${key}(value) { ${refusal ? `refuse(${key});` : body} }`;

  const classSource = (members: string[], setUp = ''): string => `class {
    constructor(source) { this.$cursor = source; ${setUp} }
    ${members.join('\n')}
  }`;

  const partClasses = layout.fields.map(({ spec, column }) => {
    if (!('parts' in spec)) return undefined;
    const accessors = spec.parts.map(
      (part, at) => `get ${part}() { ${read} return ${cell(column + at)}; }
        ${setter(`"${part}"`, `${write} ${cell(column + at)} = value;`)}`,
    );
    const Part = generate<ViewClass<Source>>(classSource(accessors), { refuse });
    Object.setPrototypeOf(Part.prototype, spec.prototype);
    makePrintable(Part, spec.prototype.constructor.name, spec.parts);
    return Part;
  });

  const getterBody = ({ spec, column }: FieldLayout, at: number): string => {
    if ('parts' in spec)
      return lent ? `return this.$part${at};` : `return new Part${at}(this.$cursor);`;
    if (spec.kind === 'bool') return `${read} return ${cell(column)} !== 0;`;
    if (spec.kind === 'entity') return `${read} return ${cell(column)} || undefined;`;
    const escapes = spec.kind === 'reference' && spec.mutable && !refusal;
    return `${escapes ? write : read} return ${cell(column)};`;
  };

  const members = layout.fields.map((field, at) => {
    const key = JSON.stringify(field.name);
    const stores = cellSources(field, 'value').map(
      (source, part) => `${cell(field.column + part)} = ${source};`,
    );
    return `get ${key}() { ${getterBody(field, at)} }
      ${setter(key, `${checkSource(field, at, 'value')} ${write} ${stores.join(' ')}`)}`;
  });
  // A lent view makes its vectors once, so that a loop allocates nothing for each row.
  const setUp = partClasses.map((Part, at) =>
    lent && Part ? `this.$part${at} = new Part${at}(source);` : '',
  );

  const View = generate<ViewClass<Source>>(classSource(members, setUp.join(' ')), {
    layout,
    wrongValue,
    refuse,
    ...Object.fromEntries(partClasses.map((Part, at) => [`Part${at}`, Part])),
  });
  Object.defineProperties(View.prototype, Object.getOwnPropertyDescriptors(options.methods ?? {}));
  makePrintable(
    View,
    layout.name,
    layout.fields.map(({ name }) => name),
  );
  return View;

  function refuse(key: string): never {
    throw new TypeError(`Cannot set '${key}': ${refusal}`);
  }
}

/** A view has no properties of its own, so without help it would print as `{}`. */
function makePrintable(View: ViewClass<never>, name: string, keys: readonly string[]): void {
  function toJSON(this: Record<string, unknown>): object {
    return Object.fromEntries(keys.map((key) => [key, this[key]]));
  }
  Object.defineProperty(View, 'name', { value: name });
  Object.defineProperties(View.prototype, {
    toJSON: { value: toJSON },
    [Symbol.for('nodejs.util.inspect.custom')]: { value: toJSON },
  });
}
