import { parseArgs } from 'node:util';
import { CommandError } from './command-error.ts';

export type Command = { name: 'help' } | { name: 'version' } | { name: 'serve'; port?: number };

const OPTIONS = {
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const misuse = (message: string): CommandError =>
  new CommandError(`${message} See "covey --help".`, 2);

/** Reads the arguments that follow `covey`. */
export function parseCommand(args: string[]): Command {
  // Strict mode's own messages talk about parseArgs rather than about this command.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name)) {
      throw misuse(`There is no option ${token.rawName}.`);
    }
  }
  if (values.help || args.length === 0) return { name: 'help' };
  if (values.version) return { name: 'version' };

  const [name, extra] = positionals;
  if (name === undefined) throw misuse('Name a command, as in "covey serve".');
  if (name !== 'serve') throw misuse(`There is no command "${name}".`);
  if (extra !== undefined) throw misuse(`Unexpected "${extra}". To choose a port, use --port N.`);

  const { port } = values;
  if (port === undefined) return { name };
  if (typeof port !== 'string' || !/^\d+$/.test(port) || Number(port) > 65535) {
    throw misuse('--port needs a whole number from 0 to 65535.');
  }
  return { name, port: Number(port) };
}
