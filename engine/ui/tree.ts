import { Children, type Component, type Entity, mut, resource, type World } from '../ecs/index.ts';
import { Renderer } from '../render/index.ts';
import { moveNode, type Surface, Surfaces } from '../window/index.ts';
import { kindOf, UiElement } from './element.ts';
import { Layer } from './layer.ts';
import { Arrivals, Node } from './node.ts';
import { Text, TextSpan } from './text.ts';

/** Gives a container these children, moving as few as it can, since one that moves loses its focus. */
function arrange(container: HTMLElement, wanted: readonly ChildNode[]): void {
  const kept = new Set(wanted);
  for (const child of [...container.childNodes]) if (!kept.has(child)) child.remove();
  let next = container.firstChild;
  for (const child of wanted) {
    // One that has gone further down is passed over, to be moved alone in its turn.
    if (child === next || child === next?.nextSibling) next = child.nextSibling;
    else moveNode(container, child, next);
  }
}

/** The page's copy of the UI. */
export class UiTree {
  readonly elements = new Map<Entity, UiElement>();
  readonly layers = new Map<Surface, Layer>();
  /** Those that have portals, each after any that it is inside. */
  lifted: UiElement[] = [];
  onLayer: ((layer: Layer) => void) | undefined;
  readonly #world: World;
  readonly #owners = new WeakMap<EventTarget, UiElement>();
  #isStale = false;

  constructor(world: World) {
    this.#world = world;
    world.resource(mut(Surfaces)).watch((surface) => {
      this.#isStale = true;
      surface.signal.addEventListener('abort', () => this.layers.delete(surface), { once: true });
    });
  }

  /** The node or span that an element is part of. */
  ownerOf(target: EventTarget | null): UiElement | undefined {
    for (let at = target as Element | null; at; at = at.parentElement)
      if (this.#owners.has(at)) return this.#owners.get(at);
    return undefined;
  }

  layerOf({ box }: UiElement): Layer | undefined {
    const root = box.getRootNode();
    return [...this.layers.values()].find((layer) => layer.root === root);
  }

  update(entity: Entity): void {
    const kind = kindOf(this.#world, entity);
    let element = this.elements.get(entity);
    if (element?.kind !== kind) {
      this.elements.set(entity, (element = new UiElement(entity, kind)));
      this.#owners.set(element.box, element);
      this.#isStale = true;
    }
    if (element.update(this.#world)) this.#isStale = true;
  }

  drop(entity: Entity): void {
    if (this.elements.delete(entity)) this.#isStale = true;
  }

  markStale(): void {
    this.#isStale = true;
  }

  /** Puts every element in its place, if any may be out of it. */
  arrange(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const world = this.#world;
    const roots = new Map([...this.layers.values()].map((layer) => [layer, [] as HTMLElement[]]));
    this.lifted = [];
    for (const element of this.elements.values()) {
      const isUnder = (type: Component): boolean =>
        !!element.parent && world.has(element.parent, type);
      const isInSpan = isUnder(TextSpan) && !isUnder(Node);
      if (element.kind === 'span' ? !isInSpan && !isUnder(Text) : isInSpan) {
        world
          .resource(mut(Renderer))
          .warnOnce('A TextSpan must be the child of a Text or a span, and can hold only spans.');
      }
    }
    for (const entity of world.resource(Arrivals)) {
      const element = this.elements.get(entity);
      if (!element || (element.parent && world.has(element.parent, Node))) continue;
      const layer = this.#layerFor(element.window);
      if (!layer) continue;
      const boxes = roots.get(layer) ?? [];
      roots.set(layer, boxes);
      this.#fill(element, boxes, true);
    }
    for (const [layer, boxes] of roots) arrange(layer.box, boxes);
  }

  #fill(element: UiElement, roots: HTMLElement[], isRoot: boolean): void {
    const { box, words, portal, characters } = element;
    if (portal) {
      arrange(portal.box, [box]);
      this.lifted.push(element);
    }
    if (portal || isRoot) roots.push(portal?.box ?? box);
    const children = (this.#world.get(element.entity, Children)?.entities ?? []).flatMap(
      (child) => this.elements.get(child) ?? [],
    );
    const spans = children.filter(({ kind }) => kind === 'span');
    const nodes = element.kind === 'span' ? [] : children.filter(({ kind }) => kind !== 'span');
    if (words) arrange(words, [characters, ...spans.map((span) => span.box)]);
    if (element.kind !== 'span')
      arrange(box, element.parts(nodes.flatMap((node) => (node.portal ? [] : node.box))));
    for (const child of [...spans, ...nodes]) this.#fill(child, roots, false);
  }

  #layerFor(window: Entity | undefined): Layer | undefined {
    const surface = this.#world.resource(Surfaces).get(window);
    if (surface && !this.layers.has(surface)) {
      const layer = new Layer(surface);
      this.layers.set(surface, layer);
      this.onLayer?.(layer);
    }
    return surface && this.layers.get(surface);
  }
}

export const Tree = resource('UiTree', (world) => new UiTree(world));
