import { describe } from '../ecs/index.ts';

/** How a group of gizmos is drawn. A system can change each of these on its pen. */
export interface GizmoSettings {
  /** When false, nothing is shown and the pen's methods return at once. Default true. */
  enabled: boolean;
  /** In CSS pixels, at any distance. Default 2. */
  lineWidth: number;
  /**
   * Whether lines show through whatever is in front of them, other groups included. Otherwise groups
   * are drawn in the order in which systems first took them. Default false.
   */
  onTop: boolean;
  /** A camera shows the lines if it sees one of these layers. Default `[0]`. */
  layers: readonly number[];
}

interface Rule {
  wanted: string;
  accepts(value: unknown): boolean;
}

const SWITCH: Rule = { wanted: 'true or false', accepts: (value) => typeof value === 'boolean' };

const RULES: Record<keyof GizmoSettings, Rule> = {
  enabled: SWITCH,
  lineWidth: {
    wanted: 'a finite number of pixels, 0 or more',
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  onTop: SWITCH,
  layers: {
    wanted: 'an array of whole numbers from 0',
    accepts: (value) =>
      Array.isArray(value) && value.every((layer) => Number.isInteger(layer) && layer >= 0),
  },
};

export function checkSetting<T>(group: string, key: keyof GizmoSettings, value: T): T {
  const { wanted, accepts } = RULES[key];
  if (accepts(value)) return value;
  const got = Array.isArray(value) ? `[${value.map(describe).join(', ')}]` : describe(value);
  throw new TypeError(`Gizmo group '${group}' needs ${wanted} for ${key}, but got ${got}.`);
}

/** Checks the settings, and fills in the defaults. */
export function completeSettings(group: string, given: Partial<GizmoSettings>): GizmoSettings {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError(
      `Gizmo group '${group}' takes settings such as { lineWidth: 4 }, but got ${describe(given)}.`,
    );
  }
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, key)) {
      throw new TypeError(
        `Gizmo group '${group}' has no setting '${key}'. It has ${Object.keys(RULES).join(', ')}.`,
      );
    }
    if (value !== undefined) checkSetting(group, key as keyof GizmoSettings, value);
  }
  const { enabled = true, lineWidth = 2, onTop = false, layers = [0] } = given;
  return { enabled, lineWidth, onTop, layers: Object.freeze([...layers]) };
}
