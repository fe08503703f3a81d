import { handleOf } from '../asset/index.ts';
import { color, component, str } from '../ecs/index.ts';
import { listOf, maybe } from '../reflect/index.ts';
import { Fonts } from '../text/index.ts';
import { amount, flag, keyword, length } from './fields.ts';
import { Node } from './node.ts';
import { shadowFields } from './paint.ts';

/**
 * Words in a node, which also name a widget on the same entity. They are shown as they are, with their
 * spaces and line breaks, and never read as HTML.
 *
 * @example
 * const count = system('count', { labels: query(mut(Text)), time: Time }, ({ labels, time }) => {
 *   labels.each((text) => (text.value = `${time.elapsed.toFixed(0)} s`));
 * });
 */
export const Text = component('Text', str(), { requires: [Node] });

/**
 * More words in the same paragraph, for a child of a {@link Text} or of another span. It can have a
 * {@link TextStyle} of its own, and observers.
 *
 * @example
 * new World().spawn(Text('Score '), children([TextSpan('12'), TextStyle({ weight: 700 })]));
 */
export const TextSpan = component('TextSpan', str());

/** How text looks in a node or a span, and in its descendants. A field that is left out is inherited. */
export const TextStyle = component('TextStyle', {
  /** The root's default is white. */
  color: maybe(color()),
  /** The root's default is 14. */
  size: length(),
  /** From 100 to 900, where 700 is bold. The root's default is 400. */
  weight: amount(),
  /** The root's default is false. */
  italic: flag(),
  /** The root's default is false. */
  underline: flag(),
  /** Handles from `Fonts`, tried in order for each character before `family`. */
  fonts: listOf(handleOf(Fonts)),
  /** A CSS font family, such as `'monospace'`. The root's default is the system's own. */
  family: str(),
  /** How lines sit in the node. The root's default is `'left'`. */
  align: keyword('left', 'center', 'right', 'justify'),
  /** Where a line that is too long breaks. The root's default is `'word'`, which splits one only if it must. */
  wrap: keyword('word', 'character', 'none'),
  /** The distance between lines, as a multiple of `size`. The root's default is 1.4. */
  lineHeight: amount(),
  /** Extra room between letters. The root's default is 0. */
  letterSpacing: length(),
});

/** A shadow or a glow behind the text of a node or a span, and of its descendants. */
export const TextShadow = component('TextShadow', shadowFields);
