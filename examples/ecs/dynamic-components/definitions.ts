/** A component and its behaviour, as they might arrive in a JSON file. */
export interface Definition {
  name: string;
  /** Each field's default. */
  fields: Record<string, number>;
  /** Each rule means `to += from * rate * factor`, for every second that passes. */
  rules: { to: string; from: string; rate: string; factor: number }[];
}

// #region data
export const definitions: Definition[] = [
  {
    name: 'Swing',
    fields: { angle: 0, speed: 0, tempo: 1 },
    rules: [
      { to: 'speed', from: 'angle', rate: 'tempo', factor: -1 },
      { to: 'angle', from: 'speed', rate: 'tempo', factor: 1 },
    ],
  },
  {
    name: 'Spin',
    fields: { angle: 0, speed: 0.1, tempo: 1 },
    rules: [{ to: 'angle', from: 'speed', rate: 'tempo', factor: 1 }],
  },
];
// #endregion
