import { StreamLanguage, type StringStream } from '@codemirror/language';

const KEYWORD =
  /^(alias|break|case|const|const_assert|continue|continuing|default|diagnostic|discard|else|enable|fn|for|if|let|loop|override|requires|return|struct|switch|var|while)$/;
const TYPE =
  /^(bool|[fiu]32|f16|vec[234][fhiu]?|mat[234]x[234][fh]?|array|atomic|ptr|sampler\w*|texture_\w+|[A-Z]\w*[a-z]\w*)$/;
const NUMBER = /^(0x[\da-f.]+(p[+-]?\d+)?|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)[fhiu]?/i;

interface State {
  /** WGSL's block comments nest. */
  commentDepth: number;
}

function token(stream: StringStream, state: State): string | null {
  if (state.commentDepth > 0 || stream.match('/*', false)) {
    do {
      if (stream.match('/*')) state.commentDepth++;
      else if (stream.match('*/')) state.commentDepth--;
      else stream.next();
    } while (state.commentDepth > 0 && !stream.eol());
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return 'comment';
  if (stream.match(/^@\w+/)) return 'keyword';
  if (stream.match(NUMBER)) return 'number';
  if (stream.match(/^[\p{L}_][\p{L}\d_]*/u)) {
    const word = stream.current();
    if (KEYWORD.test(word)) return 'keyword';
    if (word === 'true' || word === 'false') return 'bool';
    if (TYPE.test(word)) return 'typeName';
    if (stream.match(/^\s*\(/, false)) return 'variableName.function';
    return stream.string[stream.start - 1] === '.' ? 'propertyName' : 'variableName';
  }
  stream.next();
  return 'punctuation';
}

export const wgsl = StreamLanguage.define<State>({
  name: 'wgsl',
  startState: () => ({ commentDepth: 0 }),
  token,
  languageData: { commentTokens: { line: '//', block: { open: '/*', close: '*/' } } },
});
