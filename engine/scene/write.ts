import { type ComponentInfo, messageOf, Name } from '../ecs/index.ts';
import { typeOfInfo, valueOfCells } from '../reflect/index.ts';
import type { SceneContent } from './content.ts';
import { SCENE_FORMAT } from './read.ts';

const block = (open: string, lines: readonly string[], close: string, indent: string): string =>
  lines.length === 0
    ? open + close
    : `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;

/** One line for each component keeps a file short, and its diffs readable. */
export function writeScene({ entities, resources }: SceneContent): string {
  const named = new Map<string, ComponentInfo>();
  const line = (owner: () => string, info: ComponentInfo, cells: readonly unknown[]): string => {
    try {
      if ((named.get(info.name) ?? info) !== info) {
        throw new Error(`two different types are named '${info.name}'. Rename one.`);
      }
      named.set(info.name, info);
      return `${JSON.stringify(info.name)}: ${JSON.stringify(typeOfInfo(info).serialize(valueOfCells(info, cells)))}`;
    } catch (cause) {
      throw new Error(`Cannot save ${owner()}: ${messageOf(cause)} Or leave ${info.name} out.`, {
        cause,
      });
    }
  };

  const entityBlocks = entities.map(({ values, off }, at) => {
    const owner = (): string => {
      const name = values.find(({ info }) => info.type === Name)?.cells[0];
      return `entity ${at + 1} of the scene${name ? ` ('${name}')` : ''}`;
    };
    // By name, since the order of definition differs from program to program.
    const components = values.map(({ info, cells }) => line(owner, info, cells)).sort();
    const members = [`"id": ${at + 1}`, `"components": ${block('{', components, '}', '      ')}`];
    if (off.length > 0)
      members.push(`"off": ${JSON.stringify(off.map(({ name }) => name).sort())}`);
    return block('{', members, '}', '    ');
  });
  const resourceLines = resources.map(({ info, value }) =>
    line(() => 'a resource', info.fields as ComponentInfo, value as unknown[]),
  );
  const members = [
    `"format": "${SCENE_FORMAT.name}"`,
    `"version": ${SCENE_FORMAT.version}`,
    `"resources": ${block('{', resourceLines, '}', '  ')}`,
    `"entities": ${block('[', entityBlocks, ']', '  ')}`,
  ];
  return `${block('{', members, '}', '')}\n`;
}
