import {
  type Component,
  type Entity,
  mut,
  resource,
  type System,
  type World,
} from '../../ecs/index.ts';
import type { Scene } from '../scene/scene.ts';
import type { View } from './view.ts';

/** A camera's graph goes through these in order. Users' nodes run in the five that `RenderGraph` names. */
export const STAGES = [
  'start',
  'culling',
  'shadows',
  'prepass',
  'lighting',
  'solids',
  'sky',
  'opaque',
  'blended',
  'flat',
  'transparent',
  'gizmos',
  'hdr',
  'bloom',
  'tonemapping',
  'display',
  'antiAliasing',
] as const;

export type Stage = (typeof STAGES)[number];

/** One of the engine's steps, which is in the graph of every camera that has its component. */
export interface GraphNode {
  readonly stage: Stage;
  readonly camera: Component;
  run(view: View): void;
}

/** What plugins and components have added to the renderer, and each active camera's view. */
export class RendererState {
  readonly nodes = new Set<GraphNode>();
  readonly scenes: Scene[] = [];
  readonly views = new Map<Entity, View>();
  /** Brought by components such as `Text2d`, and run in order before anything is uploaded. */
  readonly extractors = new Set<System>();
  /** Run at the end of each frame, whether or not any camera drew. */
  readonly afterCameras: (() => void)[] = [];
  /** How many frames have been drawn. */
  frame = 0;
  readonly #said = new Set<string>();

  /** For a mistake that would otherwise be reported in every frame. */
  warnOnce(message: string): void {
    if (!this.#said.has(message)) console.warn(message);
    this.#said.add(message);
  }
}

export const Renderer = resource('Renderer', () => new RendererState());

/**
 * A hook by which a camera component brings its own node, so that an app which never uses the
 * component ships none of the code behind it.
 */
export function bringsNode(node: () => GraphNode): (context: { world: World }) => void {
  return ({ world }) => void world.resource(mut(Renderer)).nodes.add(node());
}

/** The same, for a component that is drawn by systems of its own. */
export function bringsExtractors(systems: () => System[]): (context: { world: World }) => void {
  return ({ world }) => {
    const { extractors } = world.resource(mut(Renderer));
    for (const system of systems()) extractors.add(system);
  };
}
