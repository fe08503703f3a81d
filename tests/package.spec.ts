import { expect, test } from '@playwright/test';
import ts from 'typescript';

// Stripping internal members can leave a declaration that names one, which the source never shows.
test('the published types hold together without skipLibCheck', () => {
  const program = ts.createProgram(['dist/engine/index.d.ts', 'dist/engine/headless.d.ts'], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipDefaultLibCheck: true,
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(problems).toEqual([]);
});
