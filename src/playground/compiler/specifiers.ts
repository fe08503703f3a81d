import { init, parse } from 'es-module-lexer/minimal';

/** A module name in an import or re-export, and where it stands, without its quotes. */
export interface Specifier {
  name: string;
  start: number;
  end: number;
  /** Where its `import(` starts, if it is dynamic. */
  call: number | undefined;
}

export async function findSpecifiers(code: string): Promise<Specifier[]> {
  await init();
  return parse(code)[0].flatMap(({ n: name, s, e, d, ss }) => {
    // The lexer includes the quotes of a dynamic import, but not of a static one.
    const quote = d >= 0 ? 1 : 0;
    const call = d >= 0 ? ss : undefined;
    return name === undefined ? [] : [{ name, start: s + quote, end: e - quote, call }];
  });
}

/** Modules load from blob addresses, where a relative name means nothing, so each is renamed. */
export async function renameSpecifiers(
  code: string,
  rename: (name: string) => string,
): Promise<string> {
  return (await findSpecifiers(code)).reduceRight(
    (result, { name, start, end }) => result.slice(0, start) + rename(name) + result.slice(end),
    code,
  );
}
