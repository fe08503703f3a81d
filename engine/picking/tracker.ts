import { ChildOf, type Entity, type EventType, mut, resource, type World } from '../ecs/index.ts';
import type { MouseButton, PointerMessage } from '../input/index.ts';
import { type ReadonlyVec2, Vec2, Vec3 } from '../math/index.ts';
import { Cameras } from '../render/index.ts';
import { GlobalTransform } from '../transform/index.ts';
import { type Surface, Surfaces } from '../window/index.ts';
import { Interaction } from './components.ts';
import {
  Click,
  Drag,
  DragEnd,
  DragStart,
  PointerDown,
  type PointerHit,
  PointerMove,
  PointerOut,
  PointerOver,
  PointerUp,
} from './events.ts';
import { type Hit, WorldCaster } from './hit-world.ts';

/** How many pixels a press may wander and still be a click. */
const WOBBLE = { mouse: 4, pen: 6, touch: 10 };

/** What the UI tells the tracker. */
interface UiAnswers {
  hit(surface: Surface, position: ReadonlyVec2): Hit | undefined;
  isDisabled(entity: Entity): boolean;
  /** The widget that a key is holding down. */
  heldByKey(): Entity | undefined;
}

/** A hit, with its entity and that one's ancestors, who hear of its end if the entity has gone. */
type Target = Hit & { readonly line: readonly Entity[] };

interface Press {
  /** Its point follows the drag. */
  hit: Target;
  /** Where it went down, or where the last `Drag` left it. */
  position: ReadonlyVec2;
  isDragging: boolean;
}

interface Tracked {
  latest: PointerMessage;
  hit: Target | undefined;
  readonly presses: Map<MouseButton, Press>;
}

/** Turns what pointers do into events on the entities under them. */
class PointerTracker {
  /** The UI comes before the world. */
  ui: UiAnswers | undefined;
  /** What any pointer did last. */
  latest: PointerMessage | undefined;
  readonly #world: World;
  readonly #caster: WorldCaster;
  readonly #pointers = new Map<number, Tracked>();
  #marked = new Set<Entity>();
  /** Presses on the UI that have ended, for which the browser may yet send a click. */
  #uiReleases = 0;

  constructor(world: World) {
    this.#world = world;
    this.#caster = new WorldCaster(world);
  }

  claimUiRelease(): boolean {
    return this.#uiReleases > 0 && this.#uiReleases-- > 0;
  }

  update(messages: readonly PointerMessage[]): void {
    if (this.#caster.hasCandidates) {
      // Or the browser would take a finger's drag to scroll with.
      for (const { borrowed } of this.#world.resource(Surfaces).all)
        borrowed.setStyle('touch-action', 'none');
    }
    const held = this.ui?.heldByKey();
    if (!held && messages.length + this.#pointers.size + this.#marked.size === 0) return;
    this.latest = messages.at(-1) ?? this.latest;
    const tapped: (Entity | undefined)[] = [held];
    for (const message of messages) {
      const pointer = this.#pointers.get(message.id) ?? {
        latest: message,
        hit: undefined,
        presses: new Map(),
      };
      this.#pointers.set(message.id, Object.assign(pointer, { latest: message }));
      this.#follow(pointer);
      if (message.phase === 'down' && message.button === 'left') tapped.push(pointer.hit?.entity);
    }
    // Things move under a pointer that is still.
    for (const [id, pointer] of this.#pointers)
      if (!messages.some((message) => message.id === id)) this.#aim(pointer);
    this.#markInteractions(tapped);
  }

  #follow(pointer: Tracked): void {
    const { phase, id, button, delta } = pointer.latest;
    this.#aim(pointer);
    const { hit, presses } = pointer;
    if (phase === 'leave') this.#pointers.delete(id);
    if (phase === 'move') {
      this.#fire(PointerMove, pointer, hit, { delta });
      for (const [held, press] of presses) this.#drag(pointer, held, press);
    }
    if (!button) return;
    if (phase === 'down') {
      if (hit) presses.set(button, { hit, position: pointer.latest.position, isDragging: false });
      return this.#fire(PointerDown, pointer, hit, { button });
    }
    const press = presses.get(button);
    presses.delete(button);
    if (phase === 'up') this.#fire(PointerUp, pointer, hit, { button });
    if (press?.isDragging) this.#fire(DragEnd, pointer, press.hit, { button });
    if (phase !== 'up' || button !== 'left' || !press) return;
    if (!press.hit.camera) this.#uiReleases++;
    const entity = hit?.line.find((ancestor) => press.hit.line.includes(ancestor));
    // A hand slips a little on a button, and still means it.
    const isMeant = !press.isDragging || (press.hit.isWidget && entity === press.hit.entity);
    if (hit && isMeant) this.#fire(Click, pointer, { ...hit, entity, line: [] }, { button });
  }

  #aim(pointer: Tracked): void {
    const { phase, window, position } = pointer.latest;
    const surface = phase === 'leave' ? undefined : this.#world.resource(Surfaces).get(window);
    const before = pointer.hit;
    const hit = surface && (this.ui?.hit(surface, position) ?? this.#caster.hit(surface, position));
    const entity = hit?.entity && !this.ui?.isDisabled(hit.entity) ? hit.entity : undefined;
    pointer.hit = hit && { ...hit, entity, line: this.#lineOf(entity) };
    if (before?.entity === pointer.hit?.entity) return;
    this.#fire(PointerOut, pointer, before);
    this.#fire(PointerOver, pointer, pointer.hit);
  }

  #drag(pointer: Tracked, button: MouseButton, press: Press): void {
    const { position, device } = pointer.latest;
    const delta = position.sub(press.position);
    if (delta.length() <= (press.isDragging ? 0 : WOBBLE[device])) return;
    if (!press.isDragging) this.#fire(DragStart, pointer, press.hit, { button });
    const from = press.hit.point;
    const point = this.#carry(press.hit, position);
    Object.assign(press, { isDragging: true, position, hit: { ...press.hit, point } });
    const worldDelta = from && point ? point.sub(from) : Vec3.ZERO;
    this.#fire(Drag, pointer, press.hit, { button, delta, worldDelta });
  }

  /** Where a grabbed point goes, at the same depth, to stay under the pointer. */
  #carry({ camera, point }: Hit, position: ReadonlyVec2): Vec3 | undefined {
    const forward = camera && this.#world.get(camera, GlobalTransform)?.forward();
    const ray = forward && this.#world.resource(Cameras).screenToRay(camera, position);
    if (!point || !forward || !ray) return point;
    return ray.at(point.sub(ray.origin).dot(forward) / ray.direction.dot(forward));
  }

  #fire(
    type: EventType<PointerHit>,
    { latest: { device, id, position } }: Tracked,
    hit: Target | undefined,
    more: Partial<PointerHit> = {},
  ): void {
    // An earlier observer may have despawned it.
    const heirs = type === PointerOut || type === DragEnd ? (hit?.line ?? []) : [];
    const entity = [hit?.entity, ...heirs].find((heir) => heir && this.#world.isAlive(heir));
    if (!hit || !entity) return;
    const { camera, point } = hit;
    const still = { button: undefined, delta: Vec2.ZERO, worldDelta: Vec3.ZERO };
    const data = { device, id, position, camera, point, ...still, ...more };
    this.#world.trigger(type, data, entity);
  }

  /** An entity, then its ancestors. */
  #lineOf(entity: Entity | undefined): Entity[] {
    const line: Entity[] = [];
    for (let at = entity; at; at = this.#world.get(at, ChildOf)?.target) line.push(at);
    return line;
  }

  #markInteractions(tapped: readonly (Entity | undefined)[]): void {
    const pointers = [...this.#pointers.values()];
    const held = pointers.map(({ presses }) => presses.get('left')?.hit.entity);
    const hovered = new Set(pointers.flatMap(({ hit }) => this.#lineOf(hit?.entity)));
    const pressed = new Set(
      [...tapped, ...held].flatMap((entity) =>
        entity && this.ui?.isDisabled(entity) ? [] : this.#lineOf(entity),
      ),
    );
    const marked = new Set([...hovered, ...pressed]);
    for (const entity of [...this.#marked, ...marked]) {
      const state = this.#world.get(entity, mut(Interaction));
      if (!state) continue;
      if (state.hovered !== hovered.has(entity)) state.hovered = !state.hovered;
      if (state.pressed !== pressed.has(entity)) state.pressed = !state.pressed;
    }
    this.#marked = marked;
  }
}

export const Tracker = resource('PointerTracker', (world) => new PointerTracker(world));
