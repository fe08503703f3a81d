/** Switches for `#ifdef`, and values for `#{NAME}`. */
export type Defs = Readonly<Record<string, boolean | number | string>>;

/** WGSL by the name that follows `#import covey::`. */
export type Modules = Readonly<Record<string, string>>;

/** A mistake in a line that starts with `#`, or in a `#{NAME}`. */
export class DirectiveError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

export interface Expanded {
  /** Has as many lines as its source, so that an error's line is the writer's own. */
  readonly code: string;
  readonly imports: readonly string[];
}

/** Blanks comments and keeps their line breaks. */
function stripComments(source: string): string {
  return source.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ' '));
}

/**
 * Carries out a source's directives.
 * @param strict Whether testing a def that is not listed is a mistake.
 */
export function expand(source: string, defs: Defs, modules: Modules, strict = false): Expanded {
  const imports: string[] = [];
  const open: { line: number; keep: boolean; hasElse: boolean }[] = [];
  const lines = stripComments(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')).split('\n');
  const code = lines.map((text, at) => {
    const fail = (message: string): never => {
      throw new DirectiveError(message, at + 1);
    };
    const valueOf = (name: string): Defs[string] | undefined => {
      if (Object.hasOwn(defs, name)) return defs[name];
      const known = Object.keys(defs).join(', ') || 'none';
      return strict
        ? fail(`'${name}' is not one of the shader's defs, which are ${known}`)
        : undefined;
    };
    const isKept = open.every(({ keep }) => keep);
    const [, directive, name] = /^\s*#(\w+)\s*(.*?)[\s;]*$/.exec(text) ?? [];
    if (directive === undefined) {
      return isKept ? text.replace(/#\{(\w+)\}/g, (_, key) => String(valueOf(key) ?? '')) : '';
    }
    if (directive === 'ifdef' || directive === 'ifndef') {
      open.push({ line: at + 1, keep: !valueOf(name) !== (directive === 'ifdef'), hasElse: false });
    } else if (directive === 'else') {
      const block = open.at(-1) ?? fail('#else has no #ifdef before it');
      if (block.hasElse || name) fail('an #ifdef takes one plain #else');
      Object.assign(block, { keep: !block.keep, hasElse: true });
    } else if (directive === 'endif') {
      if (!open.pop()) fail('#endif has no #ifdef before it');
    } else if (directive !== 'import') {
      fail(`#${directive} is not one of #import, #ifdef, #ifndef, #else and #endif`);
    } else if (isKept) {
      const module = name.replace(/^covey::/, '');
      if (module === name || !Object.hasOwn(modules, module)) {
        fail(
          `there is no module '${name}' here. Choose from covey::${Object.keys(modules).join(', covey::')}`,
        );
      }
      imports.push(module);
    }
    return '';
  });
  if (open.length > 0) throw new DirectiveError('this #ifdef has no #endif', open[0].line);
  return { code: code.join('\n'), imports };
}

/** One of the engine's shaders with each module that it or `extraImports` leads to, once. */
export function link(
  source: string,
  defs: Defs,
  modules: Modules,
  extraImports: readonly string[] = [],
): string {
  const root = expand(source, defs, modules);
  const needed = new Set([...root.imports, ...extraImports]);
  // Sampling a texture inside a branch is harmless enough that refusing it would only puzzle.
  const parts = ['diagnostic(off, derivative_uniformity);', root.code];
  for (const name of needed) {
    const { code, imports } = expand(modules[name], defs, modules);
    parts.push(code);
    for (const next of imports) needed.add(next);
  }
  return `${parts.join('\n')}\n`;
}

/** The names that `code` declares outside any braces. */
export function topLevelNames(code: string): Set<string> {
  let outline = code;
  for (let before = ''; outline !== before;) {
    before = outline;
    outline = outline.replace(/\{[^{}]*\}/g, ' ');
  }
  const declarations = /\b(?:fn|struct|alias|const|override|var\s*(?:<[^>]*>)?)\s*\b(\w+)/g;
  return new Set(Array.from(outline.matchAll(declarations), ([, name]) => name));
}

/**
 * Renames whatever `own` declares that `engine` declares too, so that no name is out of bounds to a
 * user, now or when the engine gains one.
 */
export function avoidClashes(own: string, engine: string): string {
  const taken = topLevelNames(engine);
  const clashes = [...topLevelNames(own)].filter((name) => taken.has(name));
  if (clashes.length === 0) return own;
  const names = new RegExp(`(?<![.\\w])(?:${clashes.join('|')})\\b`, 'g');
  // A struct's members are reached through a dot, so they keep their names.
  return own
    .split(/(\bstruct\b[^}]*\})/)
    .map((part, at) =>
      part.replace(names, (name, offset: number) =>
        at % 2 === 1 && /^\s*:/.test(part.slice(offset + name.length)) ? name : `${name}_own`,
      ),
    )
    .join('');
}
