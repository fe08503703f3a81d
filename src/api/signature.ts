import ts from 'typescript';

const TYPE_FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** A declaration as it was written, up to `end`, at the left margin and without `export`. */
function written(node: ts.Node, end = node.end): string {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart());
  return file.text
    .slice(node.getStart(), end)
    .replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')
    .replaceAll(`\n${' '.repeat(line.character)}`, '\n')
    .replace(/^((export|declare|override) )+/, '')
    .replace(/[\s{;]*$/, '');
}

const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration & { body: ts.Node } =>
  'body' in node && node.body !== undefined;

/** Leaves out the implementation of an overloaded function, which callers cannot see. */
export function visibleOverloads(declarations: readonly ts.Declaration[]): ts.Declaration[] {
  const isOverloaded = declarations.some((each) => ts.isFunctionLike(each) && !hasBody(each));
  return declarations.filter((each) => !(isOverloaded && hasBody(each)));
}

/** The short expression that a schema field or a component was made with, such as `f32(1)`. */
function shortCall(initializer: ts.Expression | undefined): string | undefined {
  if (!initializer || !ts.isCallExpression(initializer)) return undefined;
  const text = initializer.getText();
  return text.length <= 48 && !text.includes('\n') ? text : undefined;
}

/** How `declaration`, one of `symbol`'s, is shown in the reference. */
export function signatureOf(
  declaration: ts.Declaration,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): string {
  if (ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) {
    return written(declaration, declaration.members.pos);
  }
  if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration)) {
    return written(declaration, hasBody(declaration) ? declaration.body.pos : undefined);
  }
  if (ts.isTypeAliasDeclaration(declaration)) return written(declaration);

  const type = checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, TYPE_FORMAT);
  if (ts.isVariableDeclaration(declaration)) {
    const { initializer } = declaration;
    if (declaration.type) return `const ${symbol.name}: ${written(declaration.type)}`;
    // Spelled out, a type that was inferred from a schema is long and says less than its fields do.
    if (initializer && ts.isCallExpression(initializer) && type.length > 60) {
      return `const ${symbol.name} = ${shortCall(initializer) ?? `${initializer.expression.getText()}(…)`}`;
    }
    return `const ${symbol.name}: ${type}`;
  }

  if (ts.isPropertySignature(declaration)) return written(declaration);
  const flags = ts.getCombinedModifierFlags(declaration);
  const isReadonly = ts.isAccessor(declaration)
    ? !symbol.declarations?.some(ts.isSetAccessor)
    : flags & ts.ModifierFlags.Readonly;
  const modifiers = `${flags & ts.ModifierFlags.Static ? 'static ' : ''}${isReadonly ? 'readonly ' : ''}`;
  const madeWith = ts.isPropertyAssignment(declaration) && shortCall(declaration.initializer);
  return `${modifiers}${symbol.name}: ${type}${madeWith ? ` // ${madeWith}` : ''}`;
}
