import { findInfo } from '../component/component.ts';
import { checkName, describe } from '../describe.ts';
import { Mut } from '../query/terms.ts';
import { findResourceInfo, type Resource, type ResourceItem } from '../resource/resource.ts';
import { Schedulable } from '../schedule/config.ts';
import { CONNECT, type Param } from './param.ts';

declare const output: unique symbol;

export type Params = Readonly<Record<string, Param<unknown> | Mut<Resource>>>;

export type Args<P> = {
  readonly [Key in keyof P]: P[Key] extends Param<infer T> ? T : ResourceItem<P[Key]>;
};

/** A named function and the data that it needs. Made by {@link system}. */
export class System<Out = void> extends Schedulable {
  declare readonly [output]: Out;
  readonly name: string;
  /** @internal */
  readonly params: Params;
  /** @internal */
  readonly body: (args: never) => Out;

  /** @internal */
  constructor(name: string, params: Params, body: (args: never) => Out) {
    super();
    this.name = name;
    this.params = params;
    this.body = body;
  }
}

/**
 * Defines a piece of behaviour. `params` lists what it needs: queries, resources, `Commands`, or
 * the whole `World`. `body` receives them under the same keys, with their types inferred.
 *
 * @example
 * const report = system('report', { time: Time }, ({ time }) => console.log(time.elapsed));
 */
/* @__NO_SIDE_EFFECTS__ */
export function system<P extends Params, Out = void>(
  name: string,
  params: P,
  body: (args: Args<P>) => Out,
): System<Out> {
  const usage = "system('move', { time: Time }, ({ time }) => { … })";
  checkName(name, usage);
  if (typeof params !== 'object' || params === null || typeof body !== 'function') {
    throw new TypeError(`System '${name}' needs its parameters and then a function: ${usage}.`);
  }
  for (const [key, param] of Object.entries(params)) {
    const target = param instanceof Mut ? param.target : param;
    if (param instanceof Mut ? findResourceInfo(target) : param?.[CONNECT]) continue;
    const component = findInfo(target)?.name;
    throw new TypeError(
      `Parameter '${key}' of system '${name}' is ` +
        (component
          ? `the component ${component}. Components are reached through a query: query(${component}).`
          : `${describe(param)}. Use a query, a resource, Commands or World.`),
    );
  }
  return new System(name, params, body);
}
