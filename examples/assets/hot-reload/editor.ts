import {
  Accessible,
  type Bundle,
  children,
  Color,
  Commands,
  component,
  Focus,
  having,
  mut,
  Node,
  query,
  system,
  Text,
  TextField,
  TextStyle,
  Time,
} from 'covey';

const DRAFTS = [
  `
++++++++++++
............
..###...###.
.#####.#####
.###########
.###########
..#########.
...#######..
....#####...
.....###....
......#.....
............`,
  `
+o+++o+++o++
............
....#...#...
....##.##...
..###.o.###.
...##ooo##..
o...ooooo...
...##ooo##..
..###.o.###.
....##.##...
....#...#...
............`,
  `
#.#.#.#.#.#.
............
......o.....
......+.....
.....+++....
....++#++...
.....+++....
....+++++...
...+#+++#+..
..+++++++++.
......#.....
............`,
].map((draft) => draft.trim());

export const Status = component('Status');
/** On the editor until the reader takes it over. */
const Typist = component('Typist');

export const panel: Bundle = [
  Node({
    direction: 'column',
    width: 130,
    margin: 8,
    padding: 6,
    gap: 2,
    radius: 6,
    background: Color.hex('#000c'),
  }),
  TextStyle({ size: 11, lineHeight: 1.3 }),
  children(
    Text('Edit with . # o +'),
    [
      Typist,
      TextField({ value: DRAFTS[0], multiline: true }),
      Accessible({ label: 'Knitting chart' }),
      Node({ height: 152 }),
      TextStyle({ size: 12, lineHeight: 1, family: 'monospace', wrap: 'none' }),
    ],
    [Status, Text],
  ),
];

/** Stands in for a person who edits the file, until a real one does. */
export const typeDrafts = system(
  'typeDrafts',
  {
    commands: Commands,
    editors: query(mut(TextField), having(Typist)),
    focus: Focus,
    time: Time,
  },
  ({ commands, editors, focus, time }) => {
    editors.each((editor, entity) => {
      if (focus.entity === entity) commands.remove(entity, Typist);
      else editor.value = DRAFTS[Math.floor(time.elapsed / 2) % DRAFTS.length];
    });
  },
);
