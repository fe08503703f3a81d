// What the inspector's panel, in the page, and its agent, in the program's frame, say to each other.

export type Tab = 'entities' | 'resources' | 'tables' | 'systems';

/** What the panel is looking at. The agent reads nothing else. */
export interface Looking {
  tab: Tab;
  /** The index of a world, among those that the program has made. */
  world: number;
  filter: string;
  /** The rows of the entity list that are on screen. */
  first: number;
  count: number;
  expanded: number[];
  selected: number | undefined;
  /** The keys of the components and resources whose fields are folded away. */
  folded: string[];
}

/** A component of an entity or, with no entity, a resource. */
export interface Owner {
  entity: number | undefined;
  key: string;
}

export type ToAgent =
  | { type: 'look'; looking: Looking }
  | { type: 'edit'; owner: Owner; path: string; text: string }
  | { type: 'switch'; index: number; enabled: boolean }
  | { type: 'pace'; paused: boolean; speed: number }
  | { type: 'step' }
  | { type: 'close' };

export interface EntityRow {
  entity: number;
  label: string;
  /** Its components, in a few words. */
  summary: string;
  depth: number;
  childCount: number;
}

/** One input. A vector has one for each of its parts. */
export interface Cell {
  path: string;
  control: 'number' | 'text' | 'checkbox' | 'color' | 'choice' | 'entity' | 'none';
  text: string;
  choices?: string[];
}

export interface FieldRow {
  name: string;
  depth: number;
  cells: Cell[];
}

export interface Section {
  key: string;
  name: string;
  isEditable: boolean;
  /** Undefined while it is folded. */
  rows: FieldRow[] | undefined;
}

export interface TableRow {
  domain: string;
  components: readonly string[];
  count: number;
}

export interface SystemRow {
  schedule: string;
  name: string;
  enabled: boolean;
  /** For each frame since the last report. Undefined if it has not run lately. */
  milliseconds: number | undefined;
}

export interface Report {
  type: 'report';
  worlds: string[];
  /** Whether the world has an app that is running, which can be paused. */
  isLive: boolean;
  entities?: { total: number; first: number; rows: EntityRow[]; title: string | undefined };
  sections?: Section[];
  tables?: TableRow[];
  systems?: SystemRow[];
}

/** Sent as JSON. */
export type ToPanel =
  | Report
  /** The reader clicked an entity. `index` is its row once `ancestors` are expanded. */
  | { type: 'picked'; world: number; entity: number; ancestors: number[]; index: number }
  | { type: 'refused'; reason: string }
  /** Stands for a message that was malformed or too large. */
  | { type: 'unreadable' };

const SLOTS = 2 ** 24;

export const slotOf = (entity: number): number => entity & (SLOTS - 1);

/** As the engine's messages print it. */
export const entityId = (entity: number): string =>
  `${slotOf(entity)}v${Math.floor(entity / SLOTS)}`;
