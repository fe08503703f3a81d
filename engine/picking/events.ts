import { type Entity, event } from '../ecs/index.ts';
import type { MouseButton } from '../input/index.ts';
import type { ReadonlyVec2, ReadonlyVec3 } from '../math/index.ts';

/** What a pointer event carries. Each of them bubbles from the entity that was hit to its ancestors. */
export interface PointerHit {
  /** A `Click` on a widget may come from the keyboard, or from a screen reader. */
  readonly device: 'mouse' | 'pen' | 'touch' | 'keyboard';
  /** Tells fingers apart while they are down. */
  readonly id: number;
  /** For a press, a release, a click or a drag. A finger is `'left'`. */
  readonly button: MouseButton | undefined;
  /** In CSS pixels from the canvas's top left. */
  readonly position: ReadonlyVec2;
  /** How far it moved since the last event of this move or drag, in CSS pixels. */
  readonly delta: ReadonlyVec2;
  /** The camera that shows the entity. Undefined on the UI. */
  readonly camera: Entity | undefined;
  /** Where it is in the world. A drag keeps to the plane that faces the camera. Undefined on the UI. */
  readonly point: ReadonlyVec3 | undefined;
  /** How far a drag moved `point`. Add it to a translation to carry an entity along. */
  readonly worldDelta: ReadonlyVec3;
}

/** A pointer came onto an entity, or the entity came under it. */
export const PointerOver = event<PointerHit>('PointerOver', { bubbles: true });

/** A pointer is no longer on an entity. */
export const PointerOut = event<PointerHit>('PointerOut', { bubbles: true });

/** A pointer moved over an entity. */
export const PointerMove = event<PointerHit>('PointerMove', { bubbles: true });

/** A button or a finger went down on an entity. */
export const PointerDown = event<PointerHit>('PointerDown', { bubbles: true });

/** A button or a finger came up over an entity, wherever it went down. After a drag, this is the drop. */
export const PointerUp = event<PointerHit>('PointerUp', { bubbles: true });

/**
 * The left button or a finger went down and came up on an entity, with no drag between. If those were two
 * entities, it goes to the nearest ancestor of both. A widget gets one even after a drag that ends on it,
 * and from the keyboard.
 *
 * @example
 * const greet = system('greet', { click: on(Click) }, () => console.log('Hello'));
 *
 * new World().spawn(Button, Text('Greet'), observedBy(greet));
 */
export const Click = event<PointerHit>('Click', { bubbles: true });

/** A pointer that went down on an entity has moved a few pixels. */
export const DragStart = event<PointerHit>('DragStart', { bubbles: true });

/** It moved further. The entity that it went down on gets this, wherever the pointer is now. */
export const Drag = event<PointerHit>('Drag', { bubbles: true });

/** It came up, or was taken away. */
export const DragEnd = event<PointerHit>('DragEnd', { bubbles: true });
