import { checkName, describe } from '../describe.ts';
import { Field, type TypesOf } from '../schema/field.ts';
import { layOut } from '../schema/layout.ts';
import type { Init, MutView, Schema, View } from '../schema/schema.ts';
import { type Behaviour, ComponentInfo } from './info.ts';
import { ComponentValue } from './value.ts';

declare const types: unique symbol;
const INFO = Symbol('component');

/** Any component type, whatever its fields. */
export interface Component<S = unknown, Read = unknown, Write = unknown> {
  readonly name: string;
  readonly [types]: { schema: S; read: Read; write: Write };
}

/** A kind of component. Call it to make a value; pass it bare to mean its defaults. */
export interface ComponentType<S, Args extends unknown[] = [init?: Init<S>]> extends Component<
  S,
  View<S>,
  MutView<S>
> {
  (...args: Args): ComponentValue;
}

/** What `spawn` and `insert` take: a value, a bare type for its defaults, or an array of those. */
export type Bundle = ComponentValue | Component | readonly Bundle[];

/** Settings for {@link component}. */
export interface ComponentOptions {
  /**
   * Components that an entity gets along with this one, unless it has them already. Their own
   * requirements follow. A value given to `spawn` wins, then the nearest requirement.
   */
  readonly requires?: readonly Bundle[];
}

/**
 * Defines a kind of data that entities can have. The schema decides how it is stored and gives it
 * its types. With no schema it is a tag, and with a lone field it has one field named `value`.
 *
 * @example
 * const Health = component('Health', { current: f32(100), max: f32(100) });
 * const Name = component('Name', str());
 * const Player = component('Player');
 *
 * new World().spawn(Player, Name('Ada'), Health({ current: 80 }));
 */
export function component<S extends Schema = Record<never, never>>(
  name: string,
  schema?: S,
  options?: ComponentOptions,
): ComponentType<S>;
export function component<F extends Field>(
  name: string,
  field: F,
  options?: ComponentOptions,
): ComponentType<{ value: F }, [value?: TypesOf<F>['init']]>;
/* @__NO_SIDE_EFFECTS__ */
export function component(
  name: string,
  schema: Schema | Field = {},
  options: ComponentOptions = {},
): Component {
  checkName(name, "component('Health', { … })");
  const behaviour = { requires: flatten(options.requires ?? []) };
  return schema instanceof Field
    ? defineComponent(name, { value: schema }, { ...behaviour, soleField: 'value' })
    : defineComponent(name, schema, behaviour);
}

interface Definition extends Behaviour {
  /** Makes the type take this field's value in place of an object of fields. */
  soleField?: string;
  /** Makes the type's values, for one that gives them methods. */
  create?: (init: unknown) => ComponentValue;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineComponent<Type extends Component>(
  name: string,
  schema: Schema,
  { soleField, create, ...behaviour }: Definition,
): Type {
  const info = new ComponentInfo(layOut(name, schema), behaviour);
  const type =
    create ??
    ((init: unknown) =>
      new ComponentValue(info, info.rows.pack(soleField ? { [soleField]: init } : init)));
  Object.defineProperties(type, { name: { value: name }, [INFO]: { value: info } });
  return type as unknown as Type;
}

export function findInfo(type: unknown): ComponentInfo | undefined {
  return (type as { [INFO]?: ComponentInfo } | undefined)?.[INFO];
}

export function infoOf(type: Component): ComponentInfo {
  const info = findInfo(type);
  if (info) return info;
  if (type instanceof ComponentValue) {
    const { name } = type.info;
    throw new TypeError(
      `Expected the type ${name}, but got a value. Write ${name}, not ${name}(…).`,
    );
  }
  throw new TypeError(`Expected a type made by component(), but got ${describe(type)}.`);
}

export function flatten(bundles: readonly Bundle[], into: ComponentValue[] = []): ComponentValue[] {
  for (let at = 0; at < bundles.length; at++) {
    const bundle = bundles[at];
    if (bundle instanceof ComponentValue) into.push(bundle);
    else if (Array.isArray(bundle)) flatten(bundle, into);
    else into.push(infoOf(bundle as Component).defaults);
  }
  return into;
}
