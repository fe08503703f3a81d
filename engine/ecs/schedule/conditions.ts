import { type Resource, resourceInfoOf } from '../resource/resource.ts';
import { CONNECT, type Param } from '../system/param.ts';
import { asFunction, System, system } from '../system/system.ts';
import { checkCondition, type Condition } from './config.ts';

export function conditionSystem(condition: Condition): System<boolean> {
  if (checkCondition(condition) instanceof System) return condition as System<boolean>;
  return system('condition', { holds: condition as Param<boolean> }, ({ holds }) => holds);
}

/** A condition that holds when the given one does not. */
/* @__NO_SIDE_EFFECTS__ */
export function not(condition: Condition): System<boolean> {
  const inner = conditionSystem(condition);
  const body = ({ holds }: { holds: () => unknown }): boolean => !holds();
  return new System(`not ${inner.name}`, { holds: asFunction(inner) }, body, true);
}

/** A condition, or a system parameter, that is true while the world has a resource. */
/* @__NO_SIDE_EFFECTS__ */
export function exists(type: Resource): Param<boolean> {
  resourceInfoOf(type);
  return {
    [CONNECT]({ world }) {
      return () => world.hasResource(type);
    },
  };
}
