import type { Entity } from '../ecs/index.ts';
import { Vec2 } from '../math/index.ts';
import { Borrowed } from './borrowed.ts';
import { moveNode } from './move.ts';
import { Overlay } from './overlay.ts';
import { Privilege } from './privilege.ts';
import type { WindowSettings } from './window.ts';

/** `'page'` and `'own'` are canvases that the engine made, and `'page'` fills the page. */
export type Origin = 'page' | 'own' | 'lent';

/** One window's canvas, as it stands in the page. */
export class Surface {
  readonly canvas: HTMLCanvasElement;
  /** Undefined for the primary window. */
  readonly entity: Entity | undefined;
  readonly borrowed: Borrowed;
  /** In CSS pixels. */
  width = 0;
  height = 0;
  isTransparent = false;
  readonly #origin: Origin;
  readonly #closing = new AbortController();
  readonly #fullscreen: Privilege;
  readonly #pointerLock: Privilege;
  #overlay: Overlay | undefined;
  /** Holds the canvas and its overlay while they fill the screen, since only one element can. */
  #stage: HTMLElement | undefined;

  constructor(canvas: HTMLCanvasElement, origin: Origin, entity?: Entity) {
    this.canvas = canvas;
    this.entity = entity;
    this.#origin = origin;
    this.borrowed = new Borrowed(canvas);
    if (origin !== 'page' && !canvas.hasAttribute('tabindex'))
      this.borrowed.setAttribute('tabindex', '0');
    if (origin !== 'page') this.#holdNaturalSize();
    this.#fullscreen = new Privilege({
      name: 'full screen',
      isHeld: () => this.#stage?.matches(':fullscreen') ?? false,
      request: () => this.#enterStage().requestFullscreen(),
      release: () => void document.exitFullscreen().catch(() => {}),
    });
    this.#pointerLock = new Privilege({
      name: 'pointer lock',
      isHeld: () => this.#tree.pointerLockElement === canvas,
      request: () => canvas.requestPointerLock(),
      release: () => document.exitPointerLock(),
    });
  }

  /** Aborts as the window closes. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  /** Whether the page gives it no area. */
  get isHidden(): boolean {
    return this.width === 0 || this.height === 0;
  }

  get isPointerLocked(): boolean {
    return this.#pointerLock.isHeld;
  }

  /** Made on first use. */
  get overlay(): Overlay {
    return (this.#overlay ??= new Overlay(this.canvas));
  }

  get hasFocus(): boolean {
    return document.hasFocus() && this.takesKeysFrom(this.#tree.activeElement);
  }

  get #tree(): DocumentOrShadowRoot {
    return this.canvas.getRootNode() as unknown as DocumentOrShadowRoot;
  }

  isPartOf(event: Event): boolean {
    return event.composedPath().some((at) => at === this.canvas || at === this.#overlay?.host);
  }

  /** A canvas that fills the page also takes the keys that no element does. */
  takesKeysFrom(target: EventTarget | null): boolean {
    if (target === this.canvas || (target && target === this.#overlay?.host)) return true;
    return this.#origin === 'page' && (target === document.body || target === this.#stage);
  }

  focus(): void {
    if (this.canvas.tabIndex >= 0) this.canvas.focus({ preventScroll: true });
    else (this.#overlay?.root.activeElement as HTMLElement | null)?.blur();
  }

  /** Where a mouse event is, in the canvas's CSS pixels, even if the page scales it. */
  placeOf({ clientX, clientY }: MouseEvent): Vec2 {
    const { canvas } = this;
    const box = canvas.getBoundingClientRect();
    const along = (offset: number, seen: number, laidOut: number): number =>
      Math.abs(seen - laidOut) < 1 ? offset : (offset * laidOut) / seen;
    return new Vec2(
      along(clientX - box.left, box.width, canvas.offsetWidth) - canvas.clientLeft,
      along(clientY - box.top, box.height, canvas.offsetHeight) - canvas.clientTop,
    );
  }

  /** Applies the settings, and writes back what came of them. */
  sync(settings: WindowSettings, maxPixels: number): void {
    const { size, scaleFactor, cursor, label } = settings;
    if (![size.x, size.y, scaleFactor].every((value) => value >= 0 && value < Infinity)) {
      throw new RangeError(
        `A window's size and scaleFactor must be finite and 0 or more, but are ${size.x}×${size.y} and ${scaleFactor}.`,
      );
    }
    const fullscreen = this.#fullscreen.pursue(settings.fullscreen);
    const isFullscreen = this.#fullscreen.isHeld;
    if (!isFullscreen && !this.#fullscreen.isAsking) this.#leaveStage();
    this.isTransparent = settings.transparent;
    this.borrowed.setStyle('cursor', cursor === 'auto' ? undefined : cursor);
    this.borrowed.setAttribute('aria-label', label || undefined);
    this.borrowed.setAttribute('role', label ? 'application' : undefined);
    for (const [side, wanted] of [
      ['width', size.x],
      ['height', size.y],
    ] as const) {
      this.borrowed.setStyle(side, isFullscreen ? '100%' : wanted ? `${wanted}px` : undefined);
    }
    const pixelRatio = this.#fit(scaleFactor || devicePixelRatio, maxPixels);
    this.#overlay?.follow();

    const report = {
      fullscreen,
      isFullscreen,
      pointerLock: this.#pointerLock.pursue(settings.pointerLock),
      isPointerLocked: this.isPointerLocked,
      isFocused: this.hasFocus,
      width: this.width,
      height: this.height,
      pixelRatio: Math.fround(pixelRatio),
    };
    for (const [key, value] of Object.entries(report)) {
      if (Reflect.get(settings, key) !== value) Reflect.set(settings, key, value);
    }
  }

  close(): void {
    this.#closing.abort();
    this.#pointerLock.pursue(false);
    this.#leaveStage();
    this.#overlay?.host.remove();
    this.borrowed.giveBack();
    if (this.#origin !== 'lent') this.canvas.remove();
  }

  /** Sets how many pixels the canvas has. Returns the scale, which is less if a side would be too long. */
  #fit(wanted: number, maxPixels: number): number {
    const { canvas } = this;
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    const scale = Math.min(wanted, maxPixels / Math.max(this.width, this.height));
    const width = Math.max(1, Math.round(this.width * scale));
    const height = Math.max(1, Math.round(this.height * scale));
    if (this.isHidden || (canvas.width === width && canvas.height === height)) return scale;
    this.borrowed.setAttribute('width', `${width}`);
    this.borrowed.setAttribute('height', `${height}`);
    return scale;
  }

  /** A canvas's pixel count is also its natural size, so changing the one would move the page. */
  #holdNaturalSize(): void {
    const { canvas, borrowed } = this;
    const { width, height } = canvas;
    if (!/^[\d.]/.test(getComputedStyle(canvas).aspectRatio))
      borrowed.setStyle('aspect-ratio', `auto ${width} / ${height}`);
    borrowed.setStyle('contain', 'size');
    borrowed.setStyle('contain-intrinsic-size', `${width}px ${height}px`);
  }

  #enterStage(): HTMLElement {
    const stage = (this.#stage = document.createElement('div'));
    stage.style.display = 'contents';
    this.#move((parts) => {
      this.canvas.before(stage);
      for (const part of parts) moveNode(stage, part, null);
    });
    return stage;
  }

  #leaveStage(): void {
    const stage = this.#stage;
    if (stage)
      this.#move((parts) => {
        for (const part of parts) if (stage.parentNode) moveNode(stage.parentNode, part, stage);
        stage.remove();
      });
    this.#stage = undefined;
  }

  /** In some browsers, an element that moves loses the focus. */
  #move(place: (parts: HTMLElement[]) => void): void {
    const focused = this.hasFocus && (this.#overlay?.root.activeElement ?? this.canvas);
    place(this.#overlay ? [this.canvas, this.#overlay.host] : [this.canvas]);
    if (focused) (focused as HTMLElement).focus({ preventScroll: true });
  }
}
