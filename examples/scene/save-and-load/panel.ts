import {
  Accessible,
  type Bundle,
  children,
  Color,
  component,
  having,
  mut,
  Node,
  Text,
  TextField,
  TextStyle,
  type World,
} from 'covey';

const Status = component('Status');

/** Fills the right half of the window. */
export function panel(buttons: Bundle[]): Bundle {
  return [
    Node({
      justifySelf: 'end',
      width: '50%',
      height: '100%',
      direction: 'column',
      padding: 6,
      gap: 6,
      background: Color.hex('#14161b'),
    }),
    TextStyle({ size: 12 }),
    children(
      [Node({ gap: 6 }), children(...buttons)],
      [Status, Text],
      [
        TextField({ multiline: true }),
        Accessible({ label: 'Scene file' }),
        Node({ grow: 1, minHeight: 0 }),
        TextStyle({ size: 11, family: 'monospace', wrap: 'none' }),
      ],
    ),
  ];
}

/** The text box that stands in for a file. */
export function fileOf(world: World): { value: string } {
  return world.query(mut(TextField)).single()[0];
}

export function say(world: World, message: string): void {
  world.query(mut(Text), having(Status)).each((text) => (text.value = message));
}
