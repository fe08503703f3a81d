import ts from 'typescript';
import type { Example } from '../catalog/index.ts';

/** The engine's names that an example imports. */
export function importedNames({ files }: Pick<Example, 'files'>): Set<string> {
  const names = files
    .filter(({ name }) => name.endsWith('.ts'))
    .flatMap(({ name, text }) => [
      ...ts.createSourceFile(name, text, ts.ScriptTarget.Latest).statements,
    ])
    .filter(ts.isImportDeclaration)
    .filter(
      ({ moduleSpecifier: from }) => ts.isStringLiteral(from) && /^covey(\/|$)/.test(from.text),
    )
    .flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
    })
    .map(({ propertyName, name }) => (propertyName ?? name).text);
  return new Set(names);
}
