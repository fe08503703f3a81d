import { resource, type World } from '../ecs/index.ts';
import { LoopProgress } from '../time/index.ts';
import type { LineList } from './line-list.ts';
import { addLinePass } from './pass.ts';
import { GizmoPen } from './pen.ts';
import type { GizmoSettings } from './settings.ts';
import { Sheets } from './sheets.ts';

/** What a pen is made from. Its identity tells one group from another. */
export interface PenSource {
  readonly name: string;
  readonly settings: GizmoSettings;
}

/** A world's pens, one for each group that a system has asked for. */
export class Pens {
  readonly #world: World;
  readonly #pens = new Map<PenSource, GizmoPen>();

  constructor(world: World) {
    this.#world = world;
  }

  penOf(group: PenSource): GizmoPen {
    let pen = this.#pens.get(group);
    if (!pen) {
      pen = new GizmoPen(
        group.name,
        group.settings,
        new Sheets(this.#world.resource(LoopProgress)),
      );
      this.#pens.set(group, pen);
    }
    return pen;
  }

  /** The lists to draw now. None is empty, and each stays the same object from frame to frame. */
  visible(): { pen: GizmoPen; lines: LineList }[] {
    return [...this.#pens.values()]
      .filter((pen) => pen.enabled)
      .flatMap((pen) => [pen.sheets.fixed, pen.sheets.frame].map((lines) => ({ pen, lines })))
      .filter(({ lines }) => lines.count > 0);
  }

  /** Drops the lines that are shown only once. */
  afterRender(): void {
    for (const pen of this.#pens.values()) pen.sheets.afterRender();
  }
}

/** Made when a world first connects a gizmo group. */
export const GizmoPens = resource('GizmoPens', (world) => {
  const pens = new Pens(world);
  addLinePass(world, pens);
  return pens;
});
