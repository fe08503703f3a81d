import { describe, f32, type Field, messageOf, str } from '../ecs/index.ts';
import { makeMap } from './by-value.ts';
import { check, Mismatch } from './check.ts';
import { clone } from './clone.ts';
import {
  buildRecord,
  type Data,
  fieldsOf,
  formOf,
  makeVector,
  noSuchField,
  partsOf,
} from './form.ts';
import { nameOf } from './names.ts';
import { deserialize } from './serial.ts';

/** A name, or the JSON between brackets, and where it stands in the path. */
interface Step {
  readonly key: unknown;
  readonly start: number;
  readonly end: number;
}

function pathError(path: string, { start, end }: Omit<Step, 'key'>, reason: string): Error {
  const pointer = ' '.repeat(start) + '^'.repeat(Math.max(end - start, 1));
  return new Error(`Cannot follow the path: ${reason}.\n  ${path}\n  ${pointer}`);
}

/** The step in brackets that opens at `start`. A key may hold brackets, so it ends at the first that makes JSON. */
function bracketStep(path: string, start: number): Step {
  for (let end = path.indexOf(']', start) + 1; end > 0; end = path.indexOf(']', end) + 1) {
    const text = path.slice(start + 1, end - 1);
    const quoted = /^'([^']*)'$/.exec(text);
    try {
      return { key: quoted ? quoted[1] : JSON.parse(text), start, end };
    } catch {
      continue;
    }
  }
  throw pathError(
    path,
    { start, end: path.length },
    'expected an index or a key, as in [0] or ["name"]',
  );
}

function parse(path: string): Step[] {
  if (typeof path !== 'string') {
    throw new TypeError(`Expected a path such as 'items[0].name', but got ${describe(path)}.`);
  }
  const steps: Step[] = [];
  for (let at = 0; at < path.length; at = steps[steps.length - 1].end) {
    const match = (at === 0 ? /^\.?([^.[\]]+)/ : /^\.([^.[\]]+)/).exec(path.slice(at));
    if (path[at] === '[') steps.push(bracketStep(path, at));
    else if (!match) throw pathError(path, { start: at, end: at }, 'expected .name or [index]');
    else
      steps.push({
        key: match[1],
        start: at + match[0].length - match[1].length,
        end: at + match[0].length,
      });
  }
  return steps;
}

/** A member of a value, and how to make a copy of that value with the member changed. */
export interface Member {
  readonly field: Field;
  readonly value: unknown;
  with(value: unknown): unknown;
}

/** @param mayAdd Whether a map's missing key, or the place after a list's end, will do. */
function memberOf(field: Field, value: unknown, key: unknown, mayAdd: boolean): Member {
  const form = formOf(field);
  if (form.kind === 'maybe') {
    if (value === undefined)
      throw new Mismatch(`the ${nameOf(form.item, true)} before it is undefined`);
    return memberOf(form.item, value, key, mayAdd);
  }
  if ('parts' in form) {
    const [parts, at] = [partsOf(form, value), form.parts.indexOf(key as string)];
    if (at < 0) throw new Mismatch(`a ${form.kind} has only ${form.parts.join(', ')}`);
    return {
      field: f32(),
      value: parts[at],
      with: (part) => makeVector(form, parts.with(at, part as number)),
    };
  }
  if (form.kind === 'list' || form.kind === 'tuple') {
    const [items, at] = [value as unknown[], /^\d+$/.test(String(key)) ? Number(key) : NaN];
    if (!(at < items.length + +(mayAdd && form.kind === 'list'))) {
      throw new Mismatch(
        `the ${form.kind} has ${items.length ? `only the indices 0 to ${items.length - 1}` : 'no items'}`,
      );
    }
    const item = form.kind === 'list' ? form.item : form.items[at];
    return { field: item, value: items[at], with: (next) => items.toSpliced(at, 1, next) };
  }
  if (form.kind === 'map') {
    const given = value as Map<unknown, unknown>;
    const own = deserialize(form.key, key, {});
    // A plain Map finds no key by value, so a miss is tried again in a copy.
    const map = given.has(own) ? given : makeMap(form.key, given);
    if (!mayAdd && !map.has(own)) throw new Mismatch(`the map has no key ${JSON.stringify(key)}`);
    return {
      field: form.item,
      value: map.get(own),
      with: (next) => makeMap(form.key, given).set(own, next),
    };
  }
  const [fields, record, name] = [fieldsOf(form, value), value as Data, String(key)];
  if (!fields) throw new Mismatch(`${nameOf(field, true)} has no members to name`);
  if (form.kind === 'enum' && name === 'kind') {
    const refuse = (): never => {
      throw new Mismatch('a kind cannot be set alone. Set or patch the whole variant');
    };
    return { field: str(), value: record.kind, with: refuse };
  }
  if (!Object.hasOwn(fields, name)) throw new Mismatch(noSuchField(fields, name));
  return {
    field: fields[name],
    value: record[name],
    with: (next) => buildRecord(form, value, (_, other) => (other === name ? next : record[other])),
  };
}

/** The members that a path goes through, after the whole value itself. */
function follow(field: Field, value: unknown, path: string, mayAdd: boolean): Member[] {
  const members: Member[] = [{ field, value, with: (next) => next }];
  parse(path).forEach((step, at, steps) => {
    try {
      members.push(
        memberOf(members[at].field, members[at].value, step.key, mayAdd && at === steps.length - 1),
      );
    } catch (error) {
      throw error instanceof Mismatch ? pathError(path, step, messageOf(error)) : error;
    }
  });
  return members;
}

export function memberAt(field: Field, value: unknown, path: string): Member {
  return follow(field, value, path, false).at(-1) as Member;
}

/** A new value that differs at the path, and shares the rest with the old one. */
export function withMember(field: Field, value: unknown, path: string, next: unknown): unknown {
  const members = follow(field, value, path, true);
  const last = members.at(-1) as Member;
  check(last.field, next);
  return members.reduceRight((inner, member) => member.with(inner), clone(last.field, next));
}
