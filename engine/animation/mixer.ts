import type { Handle } from '../asset/index.ts';
import { clamp } from '../math/index.ts';
import type { AnimationClip } from './clip.ts';
import type { AnimationGraph, GraphNode } from './graph.ts';
import type { Playback, PlayerMutView } from './player.ts';
import type { Rig } from './rig.ts';

interface Lookup<T> {
  get(handle: Handle<T> | undefined): T | undefined;
}

type Leaf = readonly [clip: AnimationClip, share: number];

function wrap(time: number, length: number): number {
  return length > 0 ? time - Math.floor(time / length) * length : 0;
}

/** Moves players on in time, and mixes what they play into their rigs. */
export class Mixer {
  readonly #clips: Lookup<AnimationClip>;
  readonly #graphs: Lookup<AnimationGraph>;
  readonly #warned = new WeakSet<object>();

  constructor(clips: Lookup<AnimationClip>, graphs: Lookup<AnimationGraph>) {
    this.#clips = clips;
    this.#graphs = graphs;
  }

  /** With no rig, only its time moves. */
  run(player: PlayerMutView, rig: Rig | undefined, seconds: number): void {
    const delta = player.paused ? 0 : seconds;
    const isFading = player.weight < 1;
    if (isFading) {
      const { clip, graph, fade } = player;
      const isLoading = graph ? !this.#graphs.get(graph) : clip && !this.#clips.get(clip);
      if (!isLoading) player.weight = fade > 0 ? Math.min(player.weight + delta / fade, 1) : 1;
    }
    const isFinished = this.#play(player, player, rig, delta, player.weight);
    if (isFinished !== player.finished) player.finished = isFinished;
    if (isFading) {
      for (const old of player.fading)
        this.#play(player, old, rig, delta, old.weight * (1 - player.weight));
      if (player.weight === 1) player.fading = [];
    }
    rig?.apply();
  }

  /** Returns whether it has reached its end. */
  #play(
    player: PlayerMutView,
    playback: Playback,
    rig: Rig | undefined,
    delta: number,
    weight: number,
  ): boolean {
    const step = Number.isFinite(playback.speed) ? delta * playback.speed : 0;
    if (playback.graph) {
      const graph = this.#graphs.get(playback.graph);
      if (graph) this.#playGraph(graph, player.weights, playback, rig, step, weight);
      if (graph && playback === player) this.#checkNames(graph, player.weights);
      return false;
    }
    const clip = this.#clips.get(playback.clip);
    if (!clip) return false;
    const { duration } = clip;
    const isEndless = playback.repeat === Infinity;
    const end = isEndless ? Infinity : Math.max(playback.repeat * duration || 0, 0);
    const moved = (isEndless ? playback.time : clamp(playback.time, 0, end)) + step;
    const time = (isEndless ? wrap(moved, duration) : clamp(moved, 0, end)) || 0;
    if (time !== playback.time) playback.time = time;
    rig?.mix(clip, wrap(time, duration) || (time === end && end > 0 ? duration : 0), weight);
    if (rig && clip.tracks.length > 0 && !rig.fits(clip)) {
      const name = playback.clip?.path ?? 'A clip';
      this.#warn(
        clip,
        () =>
          `${name} moves nothing: its player has no AnimationTarget such as '${clip.tracks[0].target}'.`,
      );
    }
    return !isEndless && time === (playback.speed < 0 ? 0 : end);
  }

  #playGraph(
    graph: AnimationGraph,
    weights: ReadonlyMap<string, number>,
    playback: Playback,
    rig: Rig | undefined,
    step: number,
    weight: number,
  ): void {
    const before = Number.isFinite(playback.time) ? playback.time : 0;
    const time = (playback.time = before + step);
    const { phases } = playback;
    let group = 0;
    /** Returns the leaves that are left for a `sync` node above to place in time. */
    const visit = (node: GraphNode, share: number, isSynced: boolean): Leaf[] => {
      const clip = this.#clips.get(node.clip);
      if (clip && isSynced) return [[clip, share]];
      if (clip) rig?.mix(clip, wrap(time, clip.duration), share);
      const shares = node.blend.map(
        (child) => clamp(weights.get(child.name) ?? child.weight, 0, 1e30) || 0,
      );
      const total = shares.reduce((sum, each) => sum + each, 0) || 1;
      const leaves = node.blend.flatMap((child, at) =>
        visit(child, (share * shares[at]) / total, isSynced || node.sync),
      );
      if (isSynced || !node.sync) return leaves;
      const shown = leaves.reduce((sum, [, own]) => sum + own, 0);
      const cycle = leaves.reduce((sum, [{ duration }, own]) => sum + (duration * own) / shown, 0);
      const start = phases[group] ?? (before / cycle || 0);
      const phase = (phases[group++] = wrap(start + (cycle > 0 ? step / cycle : 0), 1) || 0);
      for (const [leaf, own] of leaves) rig?.mix(leaf, phase * leaf.duration, own);
      return [];
    };
    visit(graph.root as GraphNode, weight, false);
  }

  #checkNames(graph: AnimationGraph, weights: ReadonlyMap<string, number>): void {
    const names = [...weights.keys()];
    // Weights that are meant for another graph may linger, so one good name is enough.
    if (names.length === 0 || names.some((name) => graph.names.has(name))) return;
    this.#warn(
      graph,
      () =>
        `A player has a weight for '${names[0]}', but its graph's nodes are ${[...graph.names].join(', ') || 'unnamed'}.`,
    );
  }

  #warn(about: object, message: () => string): void {
    if (!this.#warned.has(about)) console.warn(message());
    this.#warned.add(about);
  }
}
