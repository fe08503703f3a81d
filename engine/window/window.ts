import { resource } from '../ecs/index.ts';

/** The canvas that an app draws on, and how large it is. */
export class CanvasWindow {
  readonly canvas: HTMLCanvasElement;
  /** In CSS pixels. */
  width = 0;
  height = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** Whether the page gives it no area. */
  get isHidden(): boolean {
    return this.width === 0 || this.height === 0;
  }

  /** Gives the canvas one pixel for each of the screen's, up to `maxSize` a side. */
  fit(maxSize: number): void {
    const { canvas } = this;
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    const scale = Math.min(devicePixelRatio, maxSize / Math.max(this.width, this.height));
    const width = Math.max(1, Math.round(this.width * scale));
    const height = Math.max(1, Math.round(this.height * scale));
    if (this.isHidden || (canvas.width === width && canvas.height === height)) return;
    canvas.width = width;
    canvas.height = height;
    // A canvas that no style sizes follows its pixel count, and so would grow with every frame.
    if (canvas.clientWidth !== this.width) canvas.style.width = `${this.width}px`;
    if (canvas.clientHeight !== this.height) canvas.style.height = `${this.height}px`;
  }
}

export const PrimaryWindow = resource<CanvasWindow>('PrimaryWindow');
