import ts from 'typescript';

/**
 * What a system sees of a component or resource. Their types carry it in a property with a symbol
 * for a key, as `{ read, write }`; a component's has its `schema` too.
 */
export function viewOf(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): { kind: 'component' | 'resource'; type: ts.Type } | undefined {
  if (!(symbol.flags & ts.SymbolFlags.Variable)) return undefined;
  for (const property of checker.getTypeOfSymbol(symbol).getProperties()) {
    if (!property.name.startsWith('__@types')) continue;
    const types = checker.getTypeOfSymbol(property);
    const write = types.getProperty('write');
    if (!write) continue;
    const kind = types.getProperty('schema') ? 'component' : 'resource';
    return { kind, type: checker.getTypeOfSymbol(write) };
  }
  return undefined;
}
