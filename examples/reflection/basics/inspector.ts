import {
  type Bundle,
  children,
  Color,
  ColorPicker,
  Node,
  observedBy,
  on,
  Slider,
  system,
  Text,
  TextStyle,
  type Type,
} from 'covey';

// #region walk
/** A control for each number and colour in a value of any type. */
function controlsFor<T>(type: Type<T>, value: T, path = ''): Bundle[] {
  const { kind, fields } = type.typeAt(value, path);
  const member = type.get(value, path);
  const label = Text(path.slice(1));
  const writeBack = (
    Change: typeof Slider.Change | typeof ColorPicker.Change,
  ): Bundle =>
    observedBy(
      system('writeBack', { change: on<unknown>(Change) }, ({ change }) =>
        type.set(value, path, change.data),
      ),
    );

  if (typeof member === 'number') {
    const slider = Slider({ value: member, min: -1, max: 1.5 });
    return [[label, slider, writeBack(Slider.Change)]];
  }
  if (member instanceof Color) {
    return [[label, ColorPicker({ value: member }), writeBack(ColorPicker.Change)]];
  }
  const paths =
    kind === 'list' && Array.isArray(member)
      ? member.map((_, at) => `${path}[${at}]`)
      : [...fields.keys()].map((name) => `${path}.${name}`);
  return paths.flatMap((inner) => controlsFor(type, value, inner));
}
// #endregion

export function inspector<T>(type: Type<T>, value: T): Bundle {
  return [
    Node({
      width: '100%',
      maxHeight: '30%',
      padding: [4, 8],
      gap: 10,
      rowGap: 2,
      wrap: true,
      justifyContent: 'center',
      overflowY: 'scroll',
      background: Color.hex('#000b'),
    }),
    TextStyle({ size: 11 }),
    children(...controlsFor(type, value)),
  ];
}
