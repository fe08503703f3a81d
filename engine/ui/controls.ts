import { type Entity, mut, type World } from '../ecs/index.ts';
import { Color } from '../math/index.ts';
import { Renderer } from '../render/index.ts';
import { Button, Checkbox, Choice, ColorPicker, FilePicker, Slider, TextField } from './widgets.ts';

export type ControlElement = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export type Kind = 'box' | 'span' | 'button' | keyof typeof CONTROLS;

/** How a widget and the browser's own control for it keep in step. */
interface Control {
  readonly tag: 'input' | 'select' | 'textarea';
  /** The element's properties, in the order to set them. */
  properties(world: World, entity: Entity): Record<string, unknown>;
  /** Reads the element now, and returns what tells the world. */
  report(element: ControlElement): (world: World, entity: Entity) => void;
}

const textControl = (tag: Control['tag'], more: object): Control => ({
  tag,
  properties(world, entity) {
    const { value, placeholder, disabled } = world.get(entity, TextField) ?? {};
    return { ...more, spellcheck: false, placeholder, disabled, value };
  },
  report:
    ({ value }) =>
    (world, entity) =>
      set(world.get(entity, mut(TextField)), value) &&
      world.trigger(TextField.Change, value, entity),
});

export const CONTROLS = {
  checkbox: {
    tag: 'input',
    properties(world, entity) {
      const { value, disabled } = world.get(entity, Checkbox) ?? {};
      return { type: 'checkbox', disabled, checked: value };
    },
    report(element) {
      const value = (element as HTMLInputElement).checked;
      return (world, entity) =>
        set(world.get(entity, mut(Checkbox)), value) &&
        world.trigger(Checkbox.Change, value, entity);
    },
  },
  slider: {
    tag: 'input',
    properties(world, entity) {
      const { value = 0, min = 0, max = 1, step = 0, disabled } = world.get(entity, Slider) ?? {};
      if (!(min <= max && step >= 0 && Number.isFinite(value + min + max + step))) {
        world
          .resource(mut(Renderer))
          .warnOnce(
            'A Slider is left as it was. It needs finite numbers, min ≤ max and a step of 0 or more.',
          );
        return { type: 'range', disabled };
      }
      const range = { min: `${min}`, max: `${max}`, step: `${step || 'any'}` };
      return { type: 'range', ...range, disabled, value: `${value}` };
    },
    report(element) {
      const value = Number(element.value);
      return (world, entity) =>
        set(world.get(entity, mut(Slider)), value) && world.trigger(Slider.Change, value, entity);
    },
  },
  choice: {
    tag: 'select',
    properties(world, entity) {
      const { options, value, disabled } = world.get(entity, Choice) ?? {};
      return { options, disabled, selectedIndex: value };
    },
    report(element) {
      const value = (element as HTMLSelectElement).selectedIndex;
      return (world, entity) =>
        set(world.get(entity, mut(Choice)), value) && world.trigger(Choice.Change, value, entity);
    },
  },
  color: {
    tag: 'input',
    properties(world, entity) {
      const { value, disabled } = world.get(entity, ColorPicker) ?? {};
      return { type: 'color', disabled, value: value?.withAlpha(1).toHex() };
    },
    report(element) {
      const value = Color.hex(element.value);
      return (world, entity) =>
        set(world.get(entity, mut(ColorPicker)), value) &&
        world.trigger(ColorPicker.Change, value, entity);
    },
  },
  file: {
    tag: 'input',
    properties(world, entity) {
      const { multiple, accept, disabled } = world.get(entity, FilePicker) ?? {};
      return { type: 'file', multiple, accept, disabled };
    },
    report(element) {
      const files = [...((element as HTMLInputElement).files ?? [])];
      // Or choosing the same file again would not count as a change.
      element.value = '';
      return (world, entity) => files.length > 0 && world.trigger(FilePicker.Change, files, entity);
    },
  },
  line: /* @__PURE__ */ textControl('input', { type: 'text' }),
  lines: /* @__PURE__ */ textControl('textarea', {}),
} satisfies Record<string, Control>;

/** Returns false if the widget has gone or been disabled since the user touched it. */
function set<T>(widget: { value: T; disabled: boolean } | undefined, value: T): boolean {
  if (widget?.disabled !== false) return false;
  widget.value = value;
  return true;
}

export function isDisabled(world: World, entity: Entity): boolean {
  return [Button, Checkbox, Slider, Choice, TextField, ColorPicker, FilePicker].some(
    (widget) => world.get(entity, widget)?.disabled,
  );
}

export function widgetKindOf(world: World, entity: Entity): Kind {
  const field = world.get(entity, TextField);
  const kinds = [
    world.has(entity, Button) && 'button',
    world.has(entity, Checkbox) && 'checkbox',
    world.has(entity, Slider) && 'slider',
    world.has(entity, Choice) && 'choice',
    world.has(entity, ColorPicker) && 'color',
    world.has(entity, FilePicker) && 'file',
    field && (field.multiline ? 'lines' : 'line'),
  ].filter(Boolean) as Kind[];
  if (kinds.length <= 1) return kinds[0] ?? 'box';
  throw new Error(
    `An entity can be only one widget, but this one is a ${kinds.join(' and a ')}. Give each a node of its own.`,
  );
}

/** Sets the properties that differ from those set last, which `shown` remembers. */
export function showControl(
  element: ControlElement,
  properties: Record<string, unknown>,
  shown: Record<string, unknown>,
): void {
  let isDisturbed = false;
  for (const [key, value] of Object.entries(properties)) {
    const known = key === 'options' ? JSON.stringify(value) : value;
    const isValue = ['value', 'checked', 'selectedIndex'].includes(key);
    // A new range or list moves the value. Setting one that the user has just typed would move the caret.
    const isStale = shown[key] !== known || (isValue && isDisturbed);
    shown[key] = known;
    if (!isStale || (isValue && Reflect.get(element, key) === value)) continue;
    isDisturbed = true;
    if (key !== 'options') Reflect.set(element, key, value);
    else element.replaceChildren(...(value as string[]).map((text) => new Option(text)));
  }
}
