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

interface Press {
  /** Its point follows the drag. */
  hit: Hit;
  /** Where it went down, or where the last `Drag` left it. */
  position: ReadonlyVec2;
  isDragging: boolean;
}

interface Tracked {
  latest: PointerMessage;
  hit: Hit | undefined;
  readonly presses: Map<MouseButton, Press>;
}

/** Turns what pointers do into events on the entities under them. */
class PointerTracker {
  /** The UI's own test, which comes first. */
  cover: ((surface: Surface, position: ReadonlyVec2) => Hit | undefined) | undefined;
  readonly #world: World;
  readonly #caster: WorldCaster;
  readonly #pointers = new Map<number, Tracked>();
  #marked = new Set<Entity>();

  constructor(world: World) {
    this.#world = world;
    this.#caster = new WorldCaster(world);
  }

  update(messages: readonly PointerMessage[]): void {
    if (messages.length + this.#pointers.size + this.#marked.size === 0) return;
    const tapped: (Entity | undefined)[] = [];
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
    if (press?.isDragging) return this.#fire(DragEnd, pointer, press.hit, { button });
    // The browser itself says when the UI is clicked.
    if (phase !== 'up' || button !== 'left' || !press?.hit.camera || !hit?.camera) return;
    const pressed = this.#lineOf(press.hit.entity);
    const entity = this.#lineOf(hit.entity).find((ancestor) => pressed.includes(ancestor));
    this.#fire(Click, pointer, { ...hit, entity }, { button });
  }

  #aim(pointer: Tracked): void {
    const { phase, window, position } = pointer.latest;
    const surface = phase === 'leave' ? undefined : this.#world.resource(Surfaces).get(window);
    const before = pointer.hit;
    pointer.hit =
      surface && (this.cover?.(surface, position) ?? this.#caster.hit(surface, position));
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
    hit: Hit | undefined,
    more: Partial<PointerHit> = {},
  ): void {
    // An earlier observer may have despawned it.
    if (!hit?.entity || !this.#world.isAlive(hit.entity)) return;
    const { camera, point } = hit;
    const still = { button: undefined, delta: Vec2.ZERO, worldDelta: Vec3.ZERO };
    const data = { device, id, position, camera, point, ...still, ...more };
    this.#world.trigger(type, data, hit.entity);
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
    const pressed = new Set([...tapped, ...held].flatMap((entity) => this.#lineOf(entity)));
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
