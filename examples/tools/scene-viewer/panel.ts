import {
  Accessible,
  type Bundle,
  children,
  Color,
  component,
  FileDrop,
  FilePicker,
  having,
  mut,
  Node,
  Pickable,
  query,
  reader,
  resource,
  str,
  system,
  Text,
  TextStyle,
} from 'covey';

const DropTarget = component('DropTarget');
const StatusText = component('StatusText');

/** What has happened to the files that were chosen last. */
export const Status = resource('Status', { text: str() });

const box = { padding: [4, 8], radius: 6, background: Color.hex('#000b') } as const;

export const panel: Bundle = [
  Node({ position: 'absolute', left: 10, top: 10, right: 10, bottom: 10 }),
  TextStyle({ size: 12 }),
  children([
    DropTarget,
    Pickable(false),
    Node({
      grow: 1,
      direction: 'column',
      justifyContent: 'space-between',
      alignItems: 'start',
      padding: [7, 50, 7, 7],
      border: 3,
      radius: 14,
      borderColor: Color.hex('#fff6'),
    }),
    children(
      [
        Node({ ...box, direction: 'column', padding: 8, gap: 4 }),
        children(
          [FilePicker({ multiple: true }), Text('Choose files')],
          Text('or drop them.\nDrag to orbit.'),
        ),
      ],
      [
        StatusText,
        Text,
        Accessible({ role: 'status' }),
        Pickable,
        Node({ ...box, maxWidth: '100%', maxHeight: '4.8em', overflowY: 'scroll' }),
      ],
    ),
  ]),
];

export const updatePanel = system(
  'updatePanel',
  {
    drops: reader(FileDrop),
    targets: query(mut(Node), having(DropTarget)),
    texts: query(mut(Text), having(StatusText)),
    status: Status,
  },
  ({ drops, targets, texts, status }) => {
    for (const { phase } of drops) {
      const [target] = targets.single();
      target.background = phase === 'over' ? Color.hex('#fff3') : undefined;
    }
    texts.each((text) => (text.value = status.text.trim() || 'Loading…'));
  },
);
