import { ChildOf, type Entity, mut, type World } from '../ecs/index.ts';
import { type ImageAsset, Images, Renderer } from '../render/index.ts';
import { Borrowed } from '../window/index.ts';
import { type ControlElement, CONTROLS, type Kind, showControl, widgetKindOf } from './controls.ts';
import { type Css, cssOf, isScroller } from './css.ts';
import { Accessible, GlobalZIndex, Node } from './node.ts';
import { ImageNode } from './paint.ts';
import { drawPicture } from './picture.ts';
import { Text, TextSpan } from './text.ts';
import { Button } from './widgets.ts';

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className });
}

export function kindOf(world: World, entity: Entity): Kind {
  return world.has(entity, Node) ? widgetKindOf(world, entity) : 'span';
}

/** Writes the properties that differ between two sets. */
export function restyle({ style }: HTMLElement, before: Css, after: Css): Css {
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (before[name] === after[name]) continue;
    // The browser ignores a value that it cannot use, which would leave the old one.
    if (before[name] !== undefined) style.removeProperty(name);
    if (after[name] !== undefined) style.setProperty(name, `${after[name]}`);
  }
  return after;
}

/** The elements that stand for one node or span. It writes to them only what differs. */
export class UiElement {
  readonly entity: Entity;
  readonly kind: Kind;
  readonly box: HTMLElement;
  readonly control: ControlElement | undefined;
  /** Holds its own characters, then its spans. */
  words: HTMLElement | undefined;
  image: HTMLCanvasElement | undefined;
  /** Stands in for its parent's box, among the roots, if it has a `GlobalZIndex`. */
  portal: { readonly box: HTMLElement; css: Css } | undefined;
  parent: Entity | undefined;
  window: Entity | undefined;
  readonly characters = document.createTextNode('');
  /** What its control was last given. The user's edits clear it. */
  shown: Record<string, unknown> = {};
  /** The scroll position that the element and the component last agreed on. */
  scrolled = { x: 0, y: 0 };
  readonly #attributes: Borrowed;
  #css: Css = {};
  #picture: ImageAsset | undefined;
  #pictureCss: Css = {};

  constructor(entity: Entity, kind: Kind) {
    this.entity = entity;
    this.kind = kind;
    if (kind === 'span') this.box = this.words = create('span', 'words');
    else if (kind === 'box') this.box = create('div', 'node');
    else
      this.box = create(
        kind === 'button' ? 'button' : 'label',
        `node widget ${kind === 'button' || kind === 'file' ? 'button' : ''}`,
      );
    if (kind in CONTROLS)
      this.control = document.createElement(CONTROLS[kind as keyof typeof CONTROLS].tag);
    // Otherwise a label belongs to the first control inside it, which may be a child's.
    if (this.control) this.box.setAttribute('for', (this.control.id = `control-${entity}`));
    this.#attributes = new Borrowed(this.focusable);
  }

  get focusable(): HTMLElement {
    return this.control ?? this.box;
  }

  /** What goes in its box, around the boxes of its children. */
  parts(children: readonly HTMLElement[]): HTMLElement[] {
    const { image, control, kind } = this;
    const text = this.words?.parentElement;
    const parts = [image, kind === 'checkbox' && control, text, ...children];
    return [...parts, kind !== 'checkbox' && control].filter((part) => !!part);
  }

  /** Returns whether the tree of elements needs arranging again. */
  update(world: World): boolean {
    const { entity, kind, control } = this;
    const shape = (): string =>
      [this.parent, this.window, !this.words, !this.image, !this.portal].join();
    const before = shape();
    this.parent = world.get(entity, ChildOf)?.target;
    this.window = world.get(entity, Node)?.window;
    this.#css = restyle(this.box, this.#css, cssOf(world, entity));
    this.#showText(world);
    if (kind === 'span') return before !== shape();

    this.showImage(world);
    if (!world.has(entity, GlobalZIndex)) this.portal = undefined;
    else this.portal ??= { box: create('div', 'portal'), css: {} };
    if (control) {
      const { properties } = CONTROLS[kind as keyof typeof CONTROLS];
      showControl(control, properties(world, entity), this.shown);
    }
    this.#describe(world);
    return before !== shape();
  }

  showImage(world: World): void {
    const node = world.get(this.entity, ImageNode);
    if (!node) return void (this.image = this.#picture = undefined);
    if (!this.image) {
      this.image = Object.assign(create('canvas', 'image'), { width: 0, ariaHidden: 'true' });
      this.#pictureCss = {};
    }
    const picture = world.resource(Images).get(node.image);
    this.#pictureCss = restyle(this.image, this.#pictureCss, {
      'object-fit': node.fit,
      'image-rendering': picture?.filter === 'nearest' ? 'pixelated' : undefined,
    });
    if (picture === this.#picture) return;
    this.#picture = picture;
    if (drawPicture(this.image, picture)) return;
    world
      .resource(mut(Renderer))
      .warnOnce(
        "An ImageNode cannot show a KTX2 file or a camera's target. Use a Sprite for those.",
      );
  }

  #showText(world: World): void {
    const text = world.get(this.entity, this.kind === 'span' ? TextSpan : Text)?.value;
    if (text === undefined) return void (this.words = undefined);
    this.words ??= create('span', 'text').appendChild(create('span', 'words'));
    if (this.characters.data !== text) this.characters.data = text;
  }

  #describe(world: World): void {
    const { entity, kind } = this;
    const attributes = this.#attributes;
    const { label = '', role = 'none' } = world.get(entity, Accessible) ?? {};
    const isBox = kind === 'box';
    // A name counts only on something that has a role.
    const implied = label ? (this.image ? 'img' : 'group') : undefined;
    attributes.setAttribute('aria-label', label || undefined);
    attributes.setAttribute('role', isBox ? (role === 'none' ? implied : role) : undefined);
    attributes.setAttribute('aria-level', isBox && role === 'heading' ? '2' : undefined);
    attributes.setAttribute('tabindex', isBox && isScroller(world, entity) ? '0' : undefined);
    if (kind !== 'button') return;
    attributes.setAttribute('type', 'button');
    attributes.setAttribute('disabled', world.get(entity, Button)?.disabled ? '' : undefined);
  }
}
