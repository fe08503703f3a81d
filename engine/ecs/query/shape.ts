import { findInfo, infoOf } from '../component/component.ts';
import type { ComponentInfo } from '../component/info.ts';
import { findResourceInfo } from '../resource/resource.ts';
import { type Condition, usesTicks } from './condition.ts';
import { type Access, Filter, Mut, Optional, type Term } from './terms.ts';

/** A term that passes data. */
export interface DataTerm {
  readonly info: ComponentInfo;
  readonly mutable: boolean;
  readonly optional: boolean;
}

/** A query's terms, checked and sorted into what it passes and what it matches. */
export interface Shape {
  readonly data: readonly DataTerm[];
  readonly condition: Condition;
  readonly usesTicks: boolean;
  /** The data terms as written, for messages. */
  readonly label: string;
}

export function readAccess(access: Access, optional = false): DataTerm {
  const mutable = access instanceof Mut;
  const type = access instanceof Mut ? access.target : access;
  if (!findInfo(type) && findResourceInfo(type)) {
    throw new TypeError(
      `${type.name} is a resource, and queries match components. List it as a parameter of its own.`,
    );
  }
  return { info: infoOf(type), mutable, optional };
}

export function shapeOf(terms: readonly Term[]): Shape {
  const data: DataTerm[] = [];
  const parts: Condition[] = [];
  for (const term of terms) {
    if (term instanceof Filter) {
      parts.push(term.condition);
      continue;
    }
    const next = term instanceof Optional ? readAccess(term.term, true) : readAccess(term);
    if (data.some(({ info }) => info === next.info)) {
      throw new TypeError(`A query lists ${next.info.name} twice. Keep one: mut() can read too.`);
    }
    data.push(next);
    if (!next.optional) parts.push({ kind: 'has', info: next.info });
  }
  const condition: Condition = { kind: 'and', parts };
  const names = data.map(({ info, mutable }) => (mutable ? `mut(${info.name})` : info.name));
  return { data, condition, usesTicks: usesTicks(condition), label: `query(${names.join(', ')})` };
}
