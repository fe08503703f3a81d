import { type Entity, resource } from '../ecs/index.ts';
import type { Vec2 } from '../math/index.ts';
import { Motion, ZOOM_PIXELS } from './motion.ts';
import type { CameraView } from './pick.ts';

/** What a drag with one pointer does. */
export type Drag = 'turn' | 'pan' | 'zoom';

/** How many pixels a finger goes before its direction means anything. */
const WOBBLE = 8;

/** Turns the travels of pointers into motion for cameras. Positions are in CSS pixels. */
export class Gestures {
  /** The camera that is being dragged. A drag stays with the one that it began on. */
  held: Entity | undefined;
  readonly #pointers = new Map<number, Vec2>();
  readonly #motions = new Map<Entity, Motion>();
  #mayBeScroll = false;

  motionOf(camera: Entity): Motion {
    let motion = this.#motions.get(camera);
    if (!motion) this.#motions.set(camera, (motion = new Motion()));
    return motion;
  }

  /** The motion of a camera that is about to be given some. */
  aimAt({ camera, width, height }: CameraView): Motion {
    return Object.assign(this.motionOf(camera), { width, height });
  }

  /** Forgets the other cameras, and lets go of a drag on one. */
  keepOnly(isControlled: (camera: Entity) => boolean): void {
    for (const camera of this.#motions.keys()) {
      if (isControlled(camera)) continue;
      this.#motions.delete(camera);
      if (camera === this.held) for (const pointer of this.#pointers.keys()) this.release(pointer);
    }
  }

  /**
   * Returns whether the pointer now drags a camera.
   * @param view What lies under it.
   * @param canScroll Whether the browser will take it to scroll with, if it sets off up or down.
   */
  press(pointer: number, at: Vec2, view: CameraView | undefined, canScroll = false): boolean {
    this.#mayBeScroll = canScroll && this.held === undefined;
    if (this.held === undefined) {
      if (!view) return false;
      this.held = view.camera;
      this.aimAt(view);
    }
    this.#pointers.set(pointer, at);
    return true;
  }

  /** With two pointers down they pan and pinch, whatever `drag` is. A third does nothing. */
  move(pointer: number, to: Vec2, drag: Drag): void {
    const from = this.#pointers.get(pointer);
    if (!from || this.held === undefined) return;
    // The browser sends a move or two before it claims a scroll, and they must not nudge the camera.
    const { x, y } = to.sub(from).abs();
    this.#mayBeScroll &&= x < Math.max(y, WOBBLE);
    if (this.#mayBeScroll) return;
    const motion = this.motionOf(this.held);
    const [first, second] = this.#pointers.values();
    this.#pointers.set(pointer, to);
    if (!second) return addDrag(motion, drag, to.sub(from));
    if (from !== first && from !== second) return;
    const other = from === first ? second : first;
    addDrag(motion, 'pan', to.sub(from).scale(0.5));
    motion.zoom += Math.log(Math.max(1, from.distance(other)) / Math.max(1, to.distance(other)));
  }

  release(pointer: number): void {
    this.#pointers.delete(pointer);
    if (this.#pointers.size === 0) this.held = undefined;
  }
}

export function addDrag(motion: Motion, drag: Drag, { x, y }: Vec2): void {
  if (drag === 'zoom') {
    motion.zoom += y / ZOOM_PIXELS;
  } else {
    motion[`${drag}X`] += x;
    motion[`${drag}Y`] += y;
  }
}

export const OrbitGestures = resource('OrbitGestures', () => new Gestures());
