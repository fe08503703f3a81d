import {
  type Bundle,
  children,
  Color,
  component,
  Node,
  Text,
  TextStyle,
} from 'covey';

const background = Color.hex('#000b');

export const Hint = component('Hint');

export const hint: Bundle = [
  Hint,
  Text('Click or tap to start the sound'),
  TextStyle({ size: 12 }),
  Node({ margin: 8, padding: 6, radius: 6, background }),
];

/** A bar along the bottom that holds these widgets. */
export function bar(...widgets: Bundle[]): Bundle {
  return [
    Node({
      alignSelf: 'end',
      width: '100%',
      padding: [6, 48, 6, 8],
      gap: 8,
      rowGap: 4,
      wrap: true,
      justifyContent: 'center',
      background,
    }),
    TextStyle({ size: 12 }),
    children(...widgets),
  ];
}
