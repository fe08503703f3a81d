import {
  type Component,
  type Entity,
  mut,
  reflect,
  type Resource,
  type Type,
  type World,
} from 'covey/ecs';
import type { FieldRow, Owner, Section } from '../protocol.ts';
import { editField, glimpse, rowsOf } from './fields.ts';

/** Two types may share a name, and a list of them changes. */
const keys = new WeakMap<object, string>();
let keyCount = 0;

function keyOf(type: Component | Resource): string {
  if (!keys.has(type)) keys.set(type, `${++keyCount} ${type.name}`);
  return keys.get(type) as string;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Undefined for a resource that has no schema. */
const typeOf = (source: Component | Resource): Type | undefined => attempt(() => reflect(source));

const byName = (a: { name: string }, b: { name: string }): number => a.name.localeCompare(b.name);

/** What can be seen of a value with no schema: its own fields, or those of a state. */
function glimpses(value: unknown): FieldRow[] {
  const isRecord = typeof value === 'object' && value !== null && !(Symbol.iterator in value);
  const names = isRecord
    ? [...new Set([...('current' in value ? ['current'] : []), ...Object.keys(value)])]
    : [];
  const members = names
    .slice(0, 24)
    .map((name) => [name, Reflect.get(value as object, name)] as const);
  return (members.length > 0 ? members : [['value', value] as const]).map(([name, member]) => ({
    name,
    depth: 0,
    cells: [{ path: name, control: 'none', text: glimpse(member) }],
  }));
}

function sectionOf(source: Component | Resource, read: () => unknown, isOpen: boolean): Section {
  const type = typeOf(source);
  const rows = isOpen
    ? (attempt(() => (type ? rowsOf(type, read()) : glimpses(read()))) ?? [])
    : undefined;
  // `mut` refuses an immutable component.
  const isEditable = !!type && !!attempt(() => mut(source));
  return { key: keyOf(source), name: source.name, isEditable, rows };
}

export function componentSections(
  world: World,
  entity: Entity,
  folded: readonly string[],
): Section[] {
  // The engine works these out again in each frame, so an edit would not last.
  const isDerived = ({ name }: Section): number =>
    +/^(GlobalTransform|InheritedVisibility|Children|Observed)$/.test(name);
  return world
    .componentsOf(entity)
    .sort(byName)
    .map((type) => sectionOf(type, () => world.get(entity, type), !folded.includes(keyOf(type))))
    .map((section) => (isDerived(section) ? { ...section, isEditable: false } : section))
    .sort((a, b) => isDerived(a) - isDerived(b));
}

/** Those with a schema come first. The rest are mostly the engine's own, so for them `folded` means open. */
export function resourceSections(world: World, folded: readonly string[]): Section[] {
  return world
    .resourceTypes()
    .sort((a, b) => +!typeOf(a) - +!typeOf(b) || byName(a, b))
    .map((type) =>
      sectionOf(type, () => world.resource(type), folded.includes(keyOf(type)) === !typeOf(type)),
    );
}

export function edit(world: World, { entity, key }: Owner, path: string, text: string): void {
  const hasKey = (type: Component | Resource): boolean => keyOf(type) === key;
  const component =
    entity === undefined ? undefined : world.componentsOf(entity as Entity).find(hasKey);
  const resource = entity === undefined ? world.resourceTypes().find(hasKey) : undefined;
  if (component)
    editField(reflect(component), world.get(entity as Entity, mut(component)), path, text);
  else if (resource) editField(reflect(resource), world.resource(mut(resource)), path, text);
  else throw new Error('The program has removed what you were editing.');
}
