import { type Plugin, plugin } from '../app/index.ts';
import { assetsOf, type Handle } from '../asset/index.ts';
import { mut, resource, type World } from '../ecs/index.ts';
import { hasDom } from '../platform/index.ts';
import { wake } from '../time/index.ts';
import { type Font, Fonts } from './font.ts';

/** Keeps `document.fonts` in step with `Fonts`, since CSS and canvases find a face only there. */
class InstalledFonts {
  /** How many times one of the app's fonts has come or gone. */
  changes = 0;
  /** How many times the page has finished loading fonts of its own, which `family` may name. */
  pageLoads = 0;
  readonly #countLoad: () => void;
  readonly #faces = new Map<Handle<Font>, Font>();
  #hasEnded = false;

  constructor(world: World) {
    this.#countLoad = () => {
      this.pageLoads++;
      wake(world);
    };
    const fonts = assetsOf(world, Fonts);
    for (const handle of fonts.handles()) this.#install(handle, fonts.get(handle));
    fonts.listeners.push(({ handle }) => this.#install(handle, fonts.get(handle)));
    if (hasDom()) document.fonts.addEventListener('loadingdone', this.#countLoad);
  }

  get(handle: Handle<Font> | undefined): Font | undefined {
    return handle && this.#faces.get(handle);
  }

  end(): void {
    for (const handle of this.#faces.keys()) this.#install(handle, undefined);
    if (hasDom()) document.fonts.removeEventListener('loadingdone', this.#countLoad);
    this.#hasEnded = true;
  }

  #install(handle: Handle<Font>, face: Font | undefined): void {
    const old = this.#faces.get(handle);
    this.changes++;
    this.#faces.delete(handle);
    if (old && ![...this.#faces.values()].includes(old)) document.fonts.delete(old);
    // A download can outlast the app.
    if (!face || this.#hasEnded) return;
    this.#faces.set(handle, face);
    document.fonts.add(face);
  }
}

export const PageFonts = resource('PageFonts', (world) => new InstalledFonts(world));

/** Takes the app's fonts off the page when it ends. A plugin that calls `fontFamily` adds this. */
export const FontPlugin: Plugin = plugin('Font', {
  dispose: ({ world }) => world.resource(mut(PageFonts)).end(),
});

/** The CSS `font-family` list for those of `fonts` that have loaded, and then `family`. */
export function fontFamily(
  world: World,
  fonts: readonly (Handle<Font> | undefined)[],
  family: string,
): string {
  const installed = world.resource(PageFonts);
  const names = fonts.flatMap((handle) => installed.get(handle)?.family ?? []);
  // Some browsers give a name back already in quotes.
  const quoted = names.map((name) => (name.startsWith('"') ? name : JSON.stringify(name)));
  return [...quoted, family.trim()].filter(Boolean).join(', ');
}
