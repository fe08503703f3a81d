import type { Entity } from '../entity/entity.ts';
import type { Resource } from '../resource/resource.ts';
import type { Field } from './field.ts';
import type { Schema } from './schema.ts';

interface Named {
  readonly name: string;
  /** The type arguments of a generic type. */
  readonly of: readonly Field[];
}

/** What a reference field holds, for reflection. A field with no form is opaque. */
export type ReferenceForm =
  | { readonly kind: 'string' }
  /** Numbers, strings and lists of them, in whatever mix the field's own check allows. */
  | { readonly kind: 'plain' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'handle'; readonly collection: Resource }
  | (Named & { readonly kind: 'struct'; readonly fields: Schema })
  | (Named & { readonly kind: 'enum'; readonly variants: Readonly<Record<string, Schema>> })
  | { readonly kind: 'tuple'; readonly items: readonly Field[] }
  | { readonly kind: 'list'; readonly item: Field }
  | { readonly kind: 'set'; readonly item: Field }
  | { readonly kind: 'maybe'; readonly item: Field }
  | { readonly kind: 'map'; readonly key: Field; readonly item: Field }
  | { readonly kind: 'recursive'; readonly resolve: () => Field };

/** Says which entity a copy should name in place of each. */
export type Remap = (entity: Entity) => Entity | undefined;
