import { type Entity, mut, resource, type World } from '../ecs/index.ts';
import { Vec2, Vec3 } from '../math/index.ts';
import { Click, type PointerHit, Tracker } from '../picking/index.ts';
import { wake } from '../time/index.ts';
import { CONTROLS } from './controls.ts';
import type { UiElement } from './element.ts';
import type { Layer } from './layer.ts';
import { elementAt } from './measure.ts';
import { Focus } from './node.ts';
import { Tree, type UiTree } from './tree.ts';

const DISABLED = '.widget:disabled, .widget:has(> :disabled:not(.node))';

/** Carries what the user does to the UI into the world. */
class UiListener {
  readonly #world: World;
  readonly #tree: UiTree;
  readonly #news: [UiElement, (world: World, entity: Entity) => void][] = [];
  /** The widget that had the keyboard when that was last checked. */
  #focused: UiElement | undefined;
  #focusedIn: Layer | undefined;

  constructor(world: World) {
    this.#world = world;
    const tree = (this.#tree = world.resource(mut(Tree)));
    tree.onLayer = (layer) => this.#listen(layer);
    world.resource(mut(Tracker)).cover = (surface, position) => {
      const layer = tree.layers.get(surface);
      const found = layer && !surface.isPointerLocked && elementAt(layer, position);
      if (!found) return undefined;
      return { entity: found.closest(DISABLED) ? undefined : tree.ownerOf(found)?.entity };
    };
  }

  deliver(): void {
    const world = this.#world;
    for (const [{ entity }, tell] of this.#news.splice(0))
      if (world.isAlive(entity)) tell(world, entity);
    this.#noticeFocus();
  }

  /** Moves the focus as systems asked, or back to the canvas if its widget has gone. */
  moveFocus(): void {
    const wanted = this.#tree.elements.get(this.#world.resource(Focus).entity as Entity);
    const [before, layer] = [this.#focused, this.#focusedIn];
    if (before && (before !== wanted || !isUsable(before))) {
      // Removing an element leaves the focus with the page.
      if (layer?.surface.hasFocus || document.activeElement === document.body)
        layer?.surface.focus();
    }
    if (wanted && wanted !== before && this.#tree.layerOf(wanted)?.surface.hasFocus)
      wanted.focusable.focus();
    this.#noticeFocus();
  }

  #noticeFocus(): void {
    const layer = [...this.#tree.layers.values()].find(({ root }) => root.activeElement);
    const focused = this.#tree.ownerOf(layer?.root.activeElement ?? null);
    this.#focusedIn = layer;
    if (focused === this.#focused) return;
    this.#focused = focused;
    this.#world.resource(mut(Focus)).entity = focused?.entity;
  }

  #listen(layer: Layer): void {
    const { box, surface } = layer;
    const options = { signal: surface.signal, capture: true };
    for (const type of ['input', 'click', 'scroll', 'focusin', 'focusout'])
      box.addEventListener(type, () => wake(this.#world), options);
    box.addEventListener('input', ({ target }) => this.#noteEdit(target), options);
    box.addEventListener('click', (event) => this.#noteClick(event, layer), options);
    // Without this, a press on a panel would take the keyboard from a canvas that is part of a page.
    box.addEventListener(
      'mousedown',
      (event) => {
        if ((event.target as Element).closest('.widget, [tabindex]') || !surface.hasFocus) return;
        event.preventDefault();
        surface.focus();
      },
      options,
    );
  }

  #noteEdit(target: EventTarget | null): void {
    const element = this.#tree.ownerOf(target);
    if (!element?.control) return;
    const tell = CONTROLS[element.kind as keyof typeof CONTROLS].report(element.control);
    // A system may put the old value back, and the control must then follow.
    for (const key of ['value', 'checked', 'selectedIndex']) delete element.shown[key];
    this.#news.push([element, tell]);
  }

  #noteClick(event: MouseEvent, { surface }: Layer): void {
    const target = event.target as Element;
    const element = this.#tree.ownerOf(target);
    const widget = this.#tree.ownerOf(target.closest('.widget'));
    // A click on a label comes a second time, on its control.
    if (!element || target.closest(DISABLED) || (widget?.control && target !== widget.control))
      return;
    const { pointerType, pointerId: id } = event as PointerEvent;
    const device = (pointerType || (event.detail ? 'mouse' : 'keyboard')) as PointerHit['device'];
    const data = {
      ...{ device, id, button: 'left' as const, position: surface.placeOf(event) },
      ...{ delta: Vec2.ZERO, worldDelta: Vec3.ZERO, camera: undefined, point: undefined },
    };
    this.#news.push([element, (world, entity) => world.trigger(Click, data, entity)]);
    // Otherwise the Space that the player next jumps with would press it again.
    const keepsFocus = widget && widget.kind !== 'button' && widget.kind !== 'checkbox';
    if (event.detail > 0 && !keepsFocus && !target.closest('.node[tabindex]')) surface.focus();
  }
}

function isUsable({ focusable }: UiElement): boolean {
  return !focusable.matches(':disabled') && focusable.checkVisibility({ visibilityProperty: true });
}

export const Listener = resource('UiListener', (world) => new UiListener(world));
