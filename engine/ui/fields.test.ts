import { expect, it } from 'vitest';
import { App } from '../app/index.ts';
import { children, mut } from '../ecs/index.ts';
import { Color } from '../math/index.ts';
import { DefaultPlugins } from '../presets/index.ts';
import { reflect } from '../reflect/index.ts';
import { cssOf } from './css.ts';
import { Node, Text, TextStyle } from './index.ts';

it.each([
  [{ width: '50px' }, /Node.width must be a number of pixels/],
  [{ width: NaN }, /Node.width/],
  [{ width: '1%; color: red' }, /Node.width/],
  [{ margin: [1, 2, 3] }, /two or four/],
  [{ direction: 'down' }, /'row', 'column'/],
  [{ columns: ['1fr', 'wide'] }, /Node.columns/],
  [{ background: '#fff' }, /Node.background/],
  [{ flexDirection: 'row' }, /no field 'flexDirection'/],
])('refuses the style %j', (style, message) => {
  expect(() => Node(style)).toThrow(message);
});

it('turns styles into CSS, and takes one away when it is undefined again', () => {
  const { world } = new App().addPlugins(DefaultPlugins);
  const node = world.spawn(
    Node({
      width: '50vw',
      padding: [1, '2em'],
      columns: [40, '1fr'],
      background: Color.hex('#f008'),
    }),
    TextStyle({ wrap: 'none' }),
    children(Text('a')),
  );
  world.get(node, mut(Node)).width = undefined;
  world.get(node, mut(Node)).height = '25vh';
  expect(JSON.parse(JSON.stringify(cssOf(world, node)))).toEqual({
    height: '25cqh',
    padding: '1px 2em',
    'grid-template-columns': '40px 1fr',
    'background-color': '#ff000088',
    'pointer-events': 'var(--pickable)',
    'white-space': 'pre',
    'word-break': 'normal',
  });
});

it('saves a node as JSON and reads it back', () => {
  const { world } = new App().addPlugins(DefaultPlugins);
  const style = { width: '50%', height: 20, margin: [1, 'auto'], direction: 'column' };
  const type = reflect(Node);
  const json = JSON.parse(
    JSON.stringify(type.serialize(world.get(world.spawn(Node(style)), Node))),
  );
  expect(type.deserialize(json)).toMatchObject({ ...style, top: undefined });
  expect(() => type.deserialize({ width: 'wide' })).toThrow(/width/);
});
