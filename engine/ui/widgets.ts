import { bool, color, component, event, type EventType, f64, str, u32 } from '../ecs/index.ts';
import type { Color } from '../math/index.ts';
import { Interaction } from '../picking/index.ts';
import { listOf } from '../reflect/index.ts';
import { Node } from './node.ts';

const WIDGET = { requires: [Node, Interaction] };

const switchable = {
  /** A disabled widget is dimmed, and takes no pointer, key or focus. Default false. */
  disabled: bool(),
};

interface Changes<Value> {
  /** Triggered on the entity with the new value, after the user has changed it. It bubbles. */
  readonly Change: EventType<Value>;
}

/* @__NO_SIDE_EFFECTS__ */
function withChange<Value>(): <Type extends { name: string }>(type: Type) => Type & Changes<Value> {
  return (type) =>
    Object.assign(type, { Change: event<Value>(`${type.name}.Change`, { bubbles: true }) });
}

/**
 * Makes a node a button, named by its {@link Text} or its children's. A pointer, Enter or Space triggers
 * `Click` on it. It has a plain look of its own, which the node's styles overrule.
 *
 * @example
 * const quit = system('quit', { click: on(Click), exit: mut(AppExit) }, ({ exit }) => exit.request());
 *
 * new World().spawn(Button, Text('Quit'), observedBy(quit));
 */
export const Button = component('Button', switchable, WIDGET);

/**
 * Makes a node a box to tick, with its {@link Text} as the label. Observe `Checkbox.Change`, or read `value`.
 *
 * @example
 * const mute = system('mute', { change: on(Checkbox.Change) }, ({ change }) => console.log(change.data));
 *
 * new World().spawn(Checkbox({ value: true }), Text('Sound'), observedBy(mute));
 */
export const Checkbox = /* @__PURE__ */ withChange<boolean>()(
  component(
    'Checkbox',
    {
      /** Whether it is ticked. Default false. */
      value: bool(),
      ...switchable,
    },
    WIDGET,
  ),
);

/**
 * Makes a node a slider, with its {@link Text} as the label. Observe `Slider.Change`, or read `value`.
 *
 * @example
 * new World().spawn(Slider({ value: 0.8, step: 0.1 }), Text('Volume'));
 */
export const Slider = /* @__PURE__ */ withChange<number>()(
  component(
    'Slider',
    {
      /** Default 0. */
      value: f64(),
      /** The value at its left end. Default 0. */
      min: f64(),
      /** The value at its right end. Default 1. */
      max: f64(1),
      /** The user's values are `min` plus a multiple of this. At 0, the default, they can be any. */
      step: f64(),
      ...switchable,
    },
    WIDGET,
  ),
);

/**
 * Makes a node a drop-down list, with its {@link Text} as the label. Observe `Choice.Change`, or read `value`.
 *
 * @example
 * new World().spawn(Choice({ options: ['Easy', 'Hard'] }), Text('Level'));
 */
export const Choice = /* @__PURE__ */ withChange<number>()(
  component(
    'Choice',
    {
      /** What the user can choose from. */
      options: listOf(str()),
      /** The index of the chosen one. Default 0. */
      value: u32(),
      ...switchable,
    },
    WIDGET,
  ),
);

/**
 * Makes a node a box to type in, with its {@link Text} as the label. Observe `TextField.Change`, or read
 * `value`. While it has the focus, the game gets no key but Escape.
 */
export const TextField = /* @__PURE__ */ withChange<string>()(
  component(
    'TextField',
    {
      /** What it holds. Default: nothing. */
      value: str(),
      /** A hint that shows while it is empty. */
      placeholder: str(),
      /** Whether it holds many lines, and fills its node. Default false. */
      multiline: bool(),
      ...switchable,
    },
    WIDGET,
  ),
);

/** Makes a node a swatch that opens the browser's colour picker, with its {@link Text} as the label. */
export const ColorPicker = /* @__PURE__ */ withChange<Color>()(
  component(
    'ColorPicker',
    {
      /** The user can choose only opaque colours. Default: white. */
      value: color(),
      ...switchable,
    },
    WIDGET,
  ),
);

/**
 * Makes a node a button that asks the user for files, named by its {@link Text}. `FilePicker.Change`
 * brings them, and `fileSource` lets the asset server read them.
 */
export const FilePicker = /* @__PURE__ */ withChange<File[]>()(
  component(
    'FilePicker',
    {
      /** Whether several can be chosen at once. Default false. */
      multiple: bool(),
      /** The kinds to offer, as in `'.glb,.gltf'` or `'image/*'`. Default: any. */
      accept: str(),
      ...switchable,
    },
    WIDGET,
  ),
);
