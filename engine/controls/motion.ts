/** Below this, in pixels, the rest of a move is made at once, so that the camera comes to rest. */
const UNNOTICED = 0.01;
/** How many pixels of drag zoom by a factor of e. */
export const ZOOM_PIXELS = 200;

/** Input that a camera has yet to act on. Drags are in CSS pixels, right and down. */
export class Motion {
  turnX = 0;
  turnY = 0;
  panX = 0;
  panY = 0;
  /** The logarithm of how many times farther away to go. */
  zoom = 0;
  /** The size of the camera's view, in CSS pixels. */
  width = 1;
  height = 1;

  get isSpent(): boolean {
    return PARTS.every((part) => this[part] === 0);
  }

  /** Removes and returns the share that is due after `seconds`. */
  take(seconds: number, damping: number): Motion {
    const left = Math.hypot(this.turnX, this.turnY, this.panX, this.panY, this.zoom * ZOOM_PIXELS);
    const share = damping === 0 || left < UNNOTICED ? 1 : 1 - Math.exp(-seconds / damping);
    const due = Object.assign(new Motion(), this);
    for (const part of PARTS) {
      due[part] *= share;
      this[part] -= due[part];
    }
    return due;
  }
}

const PARTS = ['turnX', 'turnY', 'panX', 'panY', 'zoom'] as const;
