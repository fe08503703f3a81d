import { findInfo, infoOf } from '../component/component.ts';
import { Disabled } from '../component/disabled.ts';
import type { ComponentInfo } from '../component/info.ts';
import { findResourceInfo } from '../resource/resource.ts';
import { MAIN_DOMAIN } from '../storage/domain.ts';
import { type Atom, atomsOf, type Predicate, requiredBy } from './predicate.ts';
import { type Access, AnyOf, Filter, Mut, Optional, type Term } from './terms.ts';

/** A term that passes data. */
export interface DataTerm {
  readonly info: ComponentInfo;
  readonly mutable: boolean;
  readonly optional: boolean;
}

/** A query's terms, checked and sorted into what it passes and what it matches. */
export interface Shape {
  readonly data: readonly DataTerm[];
  readonly predicate: Predicate;
  /** The domain whose tables it walks. */
  readonly domain: number;
  readonly usesTicks: boolean;
  /** Whether a table that can match at all matches in every row. */
  readonly tableDecides: boolean;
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
  const parts: Predicate[] = [];
  const pass = (access: Access, optional: boolean): Atom => {
    const term = readAccess(access, optional);
    if (data.some(({ info }) => info === term.info)) {
      throw new TypeError(`A query lists ${term.info.name} twice. Keep one: mut() can read too.`);
    }
    data.push(term);
    return { kind: 'has', info: term.info };
  };
  for (const term of terms) {
    if (term instanceof Filter) parts.push(term.predicate);
    else if (term instanceof Optional) pass(term.term, true);
    else if (term instanceof AnyOf)
      parts.push({ kind: 'or', parts: term.terms.map((each) => pass(each, true)) });
    else parts.push(pass(term, false));
  }

  const predicate: Predicate = { kind: 'and', parts };
  const disabled = infoOf(Disabled);
  if (![...data, ...atomsOf(predicate)].some(({ info }) => info === disabled)) {
    parts.push({ kind: 'lacks', info: disabled });
  }
  const atoms = atomsOf(predicate);
  const required = requiredBy(predicate);
  // Any domain but the main one holds only some entities, so it is the shorter walk.
  const domain = required.find((info) => info.domain !== MAIN_DOMAIN)?.domain ?? MAIN_DOMAIN;
  const usesTicks = atoms.some(({ kind }) => kind === 'added' || kind === 'changed');
  const names = data.map(({ info, mutable }) => (mutable ? `mut(${info.name})` : info.name));
  return {
    data,
    predicate,
    domain,
    usesTicks,
    tableDecides:
      !usesTicks && atoms.every(({ info }) => info.domain === MAIN_DOMAIN && !info.toggleable),
    label: `query(${names.join(', ')})`,
  };
}

/** The domain whose rows line up with all of these terms' columns. */
export function columnDomain(
  { label, domain, predicate }: Shape,
  terms: readonly DataTerm[],
): number {
  const stored = terms.filter(({ info, optional }) => optional || info.layout.columns.length > 0);
  const [first] = stored;
  if (!first) return domain;
  const stranger = stored.find(({ info }) => info.domain !== first.info.domain);
  if (stranger) {
    throw new TypeError(
      `${first.info.name} and ${stranger.info.name} are stored apart, so ${label} has no common ` +
        'columns for chunks or a kernel. Use each(), or make one of them a filter with having().',
    );
  }
  const shared = first.info.domain;
  const hasRow =
    shared === MAIN_DOMAIN || requiredBy(predicate).some((info) => info.domain === shared);
  const unsure = stored.find(({ info, optional }) => optional && (info.toggleable || !hasRow));
  if (unsure) {
    throw new TypeError(
      `${unsure.info.name} can come and go from row to row, so chunks cannot pass it as optional. Use each().`,
    );
  }
  return shared;
}
