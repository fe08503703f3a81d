import {
  checkName,
  component,
  type ComponentValue,
  CONNECT,
  defineResource,
  describe,
  type Param,
  type Resource,
  type ScheduleLabel,
  scheduleLabel,
  type World,
} from '../ecs/index.ts';
import { Machine, type Stage } from './machine.ts';

interface StateView<Value> {
  /** The value that it has now. */
  readonly current: Value;
  /** The value before this one, or undefined at first. */
  readonly previous: Value | undefined;
}

interface MutStateView<Value> extends StateView<Value> {
  /**
   * Asks for a change, which happens after the next `PreUpdate`. The last request wins. Asking for
   * the current value leaves it and enters it again.
   */
  set(next: Value): void;
}

/** A resource that always has one of a few named values. Made by {@link state}. */
export interface State<Value extends string> extends Resource<
  StateView<Value>,
  MutStateView<Value>
> {
  /** The schedule that runs on entering a value. For the first value, that is in the first frame. */
  onEnter(value: Value): ScheduleLabel;
  /** The schedule that runs on leaving a value. */
  onExit(value: Value): ScheduleLabel;
  /** A condition that holds while the state has any of these values. */
  is(...values: Value[]): Param<boolean>;
  /** A component that despawns its entity when the state leaves this value, after `onExit`. */
  scoped(value: Value): ComponentValue;
}

/**
 * Defines a mode that the whole app is in, such as menu or playing. It starts at the first value,
 * and counts as changed only when a transition happens.
 *
 * @example
 * const Screen = state('Screen', ['menu', 'playing']);
 *
 * const start = system('start', { screen: mut(Screen) }, ({ screen }) => screen.set('playing'));
 * const greet = system('greet', {}, () => console.log('Good luck!'));
 *
 * new App()
 *   .addSystems(Update, start.runIf(Screen.is('menu')))
 *   .addSystems(Screen.onEnter('playing'), greet);
 */
/* @__NO_SIDE_EFFECTS__ */
export function state<const Value extends string>(
  name: string,
  values: readonly Value[],
): State<Value> {
  checkName(name, "state('Screen', ['menu', 'playing'])");
  if (!Array.isArray(values) || values.length === 0) {
    throw new TypeError(`State ${name} needs a list of values, such as ['menu', 'playing'].`);
  }
  const setUp = (world: World): void => world.initResource(type);
  const stages = new Map<string, Stage>();
  for (const value of values) {
    stages.set(value, {
      enter: { ...scheduleLabel(`${name}.onEnter('${value}')`), setUp },
      exit: { ...scheduleLabel(`${name}.onExit('${value}')`), setUp },
      Scoped: component(`${name}.scoped('${value}')`),
    });
  }
  const stageOf = (value: string): Stage => {
    const stage = stages.get(value);
    if (stage) return stage;
    throw new RangeError(`${name} has no value ${describe(value)}. It has ${values.join(', ')}.`);
  };

  const type = defineResource({
    name,
    create: (world) => new Machine(world, type, values[0], stageOf),
    marksItself: true,
  }) as State<Value>;
  type.onEnter = (value) => stageOf(value).enter;
  type.onExit = (value) => stageOf(value).exit;
  type.scoped = (value) => stageOf(value).Scoped();
  type.is = (...wanted) => {
    wanted.forEach(stageOf);
    return {
      [CONNECT]({ world }) {
        return () => wanted.includes(world.resource(type).current);
      },
    };
  };
  return type;
}
