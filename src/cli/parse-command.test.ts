import { expect, test } from 'vitest';
import { parseCommand } from './parse-command.ts';

test.each([
  [[], { name: 'help' }],
  [['serve', '--help'], { name: 'help' }],
  [['--version'], { name: 'version' }],
  [['serve'], { name: 'serve' }],
  [['serve', '--port', '8080'], { name: 'serve', port: 8080 }],
  [['--port=0', 'serve'], { name: 'serve', port: 0 }],
])('reads %j', (args, command) => {
  expect(parseCommand(args)).toEqual(command);
});

test.each([
  ['launch', 'There is no command "launch"'],
  ['--port 80', 'Name a command'],
  ['serve --prot 80', 'There is no option --prot'],
  ['serve 8080', 'To choose a port, use --port N'],
  ...['', ' -1', ' 65536', ' 1.5', ' abc', '='].map((port) => [
    `serve --port${port}`,
    '--port needs a whole number',
  ]),
])('explains what is wrong with "%s"', (line, message) => {
  expect(() => parseCommand(line.split(' '))).toThrow(message);
});
