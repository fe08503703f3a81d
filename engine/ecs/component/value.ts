import type { Cells } from '../schema/rows.ts';
import type { ComponentInfo } from './info.ts';

declare const brand: unique symbol;

/** A component with its values filled in, ready for `spawn` or `insert`. It can be used many times. */
export class ComponentValue {
  declare readonly [brand]: true;
  /** @internal */
  declare readonly info: ComponentInfo;
  /** @internal */
  declare readonly cells: Cells;

  /** @internal */
  constructor(info: ComponentInfo, cells: Cells) {
    this.info = info;
    this.cells = cells;
  }
}
