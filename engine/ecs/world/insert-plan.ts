import type { ComponentInfo } from '../component/info.ts';
import type { ComponentValue } from '../component/value.ts';
import type { Archetypes } from '../storage/archetypes.ts';
import type { Table } from '../storage/table.ts';

/** What inserting one list of component types involves, worked out once. Plans form a trie. */
export class InsertPlan {
  readonly #explicit: readonly ComponentInfo[];
  /** What the explicit components bring along, nearest requirement first. */
  readonly required: readonly ComponentValue[];
  readonly hasRelationships: boolean;
  /** By the id of the next component in the list. */
  readonly #longer: (InsertPlan | undefined)[] = [];
  /** By the index of the table that the entity starts in. */
  readonly #destinations: (Table | undefined)[] = [];

  constructor(explicit: readonly ComponentInfo[] = []) {
    this.#explicit = explicit;
    const seen = new Set(explicit);
    const required: ComponentValue[] = [];
    // A Set visits what is added while it is walked, which makes this breadth-first.
    for (const info of seen) {
      for (const value of info.requires) {
        if (seen.has(value.info)) continue;
        if (value.info.relationship) {
          throw new TypeError(
            `${info.name} cannot require ${value.info.name}, which is part of a relationship. ` +
              'Pass it to spawn.',
          );
        }
        seen.add(value.info);
        required.push(value);
      }
    }
    this.required = required;
    this.hasRelationships = explicit.some((info) => info.relationship);
  }

  extend(info: ComponentInfo): InsertPlan {
    return (this.#longer[info.id] ??= new InsertPlan([...this.#explicit, info]));
  }

  destination(from: Table, archetypes: Archetypes): Table {
    return (this.#destinations[from.index] ??= archetypes.tableWith([
      ...this.#explicit,
      ...[...from.stores, ...this.required].map(({ info }) => info),
    ]));
  }
}
