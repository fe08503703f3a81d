import type { Handle, WatchedAssets } from '../asset/index.ts';
import { mut, resource, type World } from '../ecs/index.ts';
import { type ImageAsset, Images } from '../render/index.ts';
import {
  deepestCleanLevel,
  framesOf,
  type SheetFrame,
  type SpriteSheet,
  SpriteSheets,
} from './sheet.ts';

// The bits of a sprite's flags, as in sprite.wgsl. The first two are its flips.
const NEAREST = 4;
const FRAMED = 8;
const LEVEL_SHIFT = 4;
const EVERY_LEVEL = 15;

export interface PictureFrame extends SheetFrame {
  /** How it is sampled. */
  readonly flags: number;
}

/** What a sprite's sheet or image comes to. A plain image is one frame. */
export interface Picture {
  readonly image: Handle<ImageAsset> | undefined;
  /** Empty while there is nothing to show. */
  readonly frames: readonly PictureFrame[];
}

const PLAIN: Picture = {
  image: undefined,
  frames: [{ x: 0, y: 0, width: 1, height: 1, flags: 0 }],
};
const MISSING: Picture = { image: undefined, frames: [] };

/** All that a picture takes from its image. */
const shapeOf = (image: ImageAsset | undefined): string =>
  `${image?.width} ${image?.height} ${image?.filter}`;

/** Works out each picture once, and again when its sheet or the shape of its image changes. */
export class PictureCache {
  /** Changes whenever a picture that was given out may have become wrong. */
  version = 0;
  readonly #images: WatchedAssets<ImageAsset>;
  readonly #sheets: WatchedAssets<SpriteSheet>;
  readonly #changedImages: Set<Handle<ImageAsset>>;
  readonly #changedSheets: Set<Handle<SpriteSheet>>;
  #pictures = new WeakMap<Handle<unknown>, Picture>();
  #shapes = new WeakMap<Handle<ImageAsset>, string>();
  readonly #misfits = new WeakSet<SpriteSheet>();
  readonly #overrun = new WeakSet<Handle<SpriteSheet>>();

  constructor(world: World) {
    this.#images = world.resource(mut(Images));
    this.#sheets = world.resource(mut(SpriteSheets));
    this.#changedImages = this.#images.watch();
    this.#changedSheets = this.#sheets.watch();
  }

  /** Call before a run of `get`s. */
  refresh(): void {
    if (this.#changedImages.size + this.#changedSheets.size === 0) return;
    const isReshaped = (image: Handle<ImageAsset>): boolean =>
      this.#shapes.has(image) && this.#shapes.get(image) !== shapeOf(this.#images.get(image));
    if (
      [...this.#changedImages].some(isReshaped) ||
      [...this.#changedSheets].some((sheet) => this.#pictures.has(sheet))
    ) {
      this.#pictures = new WeakMap();
      this.#shapes = new WeakMap();
      this.version++;
    }
    this.#changedImages.clear();
    this.#changedSheets.clear();
  }

  get(sheet: Handle<SpriteSheet> | undefined, image: Handle<ImageAsset> | undefined): Picture {
    const source = sheet ?? image;
    if (!source) return PLAIN;
    let picture = this.#pictures.get(source);
    if (!picture) {
      const layout = sheet && this.#sheets.get(sheet);
      const shown = sheet ? layout?.image : image;
      picture = shown ? { image: shown, frames: this.#cut(shown, layout) } : MISSING;
      this.#pictures.set(source, picture);
    }
    return picture;
  }

  /** What to show for a frame that the picture lacks: its last, if it has any. */
  fallback(
    { image, frames }: Picture,
    sheet: Handle<SpriteSheet> | undefined,
    frame: number,
  ): PictureFrame | undefined {
    if (sheet && frames.length > 0 && !this.#overrun.has(sheet)) {
      this.#overrun.add(sheet);
      console.warn(
        `A Sprite asks for frame ${frame}, but ${sheetName(image)} has frames 0 to ${frames.length - 1}, so it shows the last. To loop, use frame % ${frames.length}.`,
      );
    }
    return frames.at(-1);
  }

  #cut(handle: Handle<ImageAsset>, sheet: SpriteSheet | undefined): PictureFrame[] {
    const image = this.#images.get(handle);
    this.#shapes.set(handle, shapeOf(image));
    if (!image) return [];
    const filter = image.filter === 'nearest' ? NEAREST : 0;
    if (!sheet) {
      const flags = filter | (EVERY_LEVEL << LEVEL_SHIFT);
      return [{ x: 0, y: 0, width: image.width, height: image.height, flags }];
    }
    const { frames, problem } = framesOf(sheet, image);
    if (problem && !this.#misfits.has(sheet)) {
      this.#misfits.add(sheet);
      console.warn(`In ${sheetName(handle)}, ${problem}`);
    }
    return frames.map((frame) => {
      const { x, y, width, height } = frame;
      const level = deepestCleanLevel(frame, sheet.padding ?? 0, image);
      return { x, y, width, height, flags: filter | FRAMED | (level << LEVEL_SHIFT) };
    });
  }
}

function sheetName(image: Handle<ImageAsset> | undefined): string {
  return image?.path ? `the sheet of '${image.path}'` : 'a sprite sheet';
}

export const Pictures = resource('Pictures', (world) => new PictureCache(world));
