import type { Entity } from '../ecs/index.ts';
import { clamp, Vec2 } from '../math/index.ts';
import type { Surface } from '../window/index.ts';
import { addDrag, type Drag, type Gestures } from './gestures.ts';
import type { CameraView, Picker } from './pick.ts';

const RIGHT_BUTTON = 2;
const MIDDLE_BUTTON = 4;
/** Pixels in each of a wheel event's units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 33, 400];
/** A key press counts as a drag by this share of the view's height. */
const KEY_DRAG = 1 / 24;
const KEY_ZOOM = 0.15;
const ARROWS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': -1, '=': -1, '-': 1, _: 1 };

/** Feeds a canvas's events to `gestures`, until its window closes. */
export function listen(surface: Surface, gestures: Gestures, pick: Picker): void {
  const { canvas, signal, borrowed } = surface;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });

  let lastUsed: Entity | undefined;
  let isPressOurs = false;
  const viewAt = (at?: Vec2): CameraView | undefined => {
    const view = pick(new Vec2(canvas.clientWidth, canvas.clientHeight), at, lastUsed);
    lastUsed = view?.camera ?? lastUsed;
    return view;
  };

  on('pointerdown', (event) => {
    const at = placeOf(event);
    // A page may overrule our touch-action to keep its scrolling.
    const canScroll =
      event.pointerType === 'touch' && getComputedStyle(canvas).touchAction.includes('pan-y');
    isPressOurs = gestures.press(event.pointerId, at, viewAt(at), canScroll);
    // A made-up event has no real pointer to capture.
    if (isPressOurs && event.isTrusted) canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    if (event.buttons === 0) gestures.release(event.pointerId);
    else gestures.move(event.pointerId, placeOf(event), dragOf(event));
  });
  on('pointerup', (event) => gestures.release(event.pointerId));
  on('lostpointercapture', (event) => gestures.release(event.pointerId));
  on('pointercancel', (event) => gestures.release(event.pointerId));
  // The middle button would start scrolling. The others keep their default, which is to focus.
  on('mousedown', (event) => isPressOurs && event.button === 1 && event.preventDefault());
  on('contextmenu', (event) => isPressOurs && event.preventDefault());

  on('wheel', (event) => {
    const view = viewAt(placeOf(event));
    if (!view) return;
    event.preventDefault();
    // If the page is going to scroll regardless, it must not zoom as well.
    if (!event.defaultPrevented) return;
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    // A trackpad's pinch comes as small Ctrl+wheel steps, and a real wheel's as large ones.
    gestures.aimAt(view).zoom += event.ctrlKey ? clamp(pixels / 100, -0.2, 0.2) : pixels / 600;
  });

  on('keydown', (event) => {
    isPressOurs = false;
    const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    const view = (arrow || zoom) && !(event.ctrlKey || event.metaKey || event.altKey) && viewAt();
    if (!view) return;
    event.preventDefault();
    const motion = gestures.aimAt(view);
    if (zoom) motion.zoom += zoom * KEY_ZOOM;
    if (!arrow) return;
    const step = new Vec2(...arrow).scale(view.height * KEY_DRAG);
    addDrag(motion, event.shiftKey ? 'pan' : 'turn', step);
  });

  borrowed.setStyle('touch-action', 'none');
  if (!canvas.hasAttribute('tabindex')) borrowed.setAttribute('tabindex', '0');
}

function placeOf({ offsetX, offsetY }: MouseEvent): Vec2 {
  return new Vec2(offsetX, offsetY);
}

function dragOf({ buttons, shiftKey }: PointerEvent): Drag {
  if (buttons & MIDDLE_BUTTON) return 'zoom';
  return buttons & RIGHT_BUTTON || shiftKey ? 'pan' : 'turn';
}
