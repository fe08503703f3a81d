import { checked, component, mut, type PlainField, System } from '../../ecs/index.ts';
import { CameraView, RenderView } from './render-view.ts';
import { type GraphNode, Renderer } from './renderer.ts';

const OPEN_STAGES = ['start', 'opaque', 'transparent', 'hdr', 'display'] as const;

function nodes(): PlainField<'reference', readonly System<unknown>[]> {
  return checked<readonly System<unknown>[]>([], (value) =>
    Array.isArray(value) && value.every((node) => node instanceof System)
      ? undefined
      : 'a list of systems, such as [outline]',
  );
}

let runners: GraphNode[] | undefined;

function runnerFor(stage: (typeof OPEN_STAGES)[number]): GraphNode {
  return {
    stage,
    camera: RenderGraph,
    run(view) {
      const { world } = view;
      for (const node of world.get(view.entity, RenderGraph)?.[stage] ?? []) {
        world.insertResource(RenderView(new CameraView(view, stage)));
        try {
          world.runSystem(node);
        } catch (error) {
          // The schedule raises it once every camera has drawn, unless the app's handler carries on.
          world.errors.report(error as Error, { kind: 'system', name: node.name });
        } finally {
          world.removeResource(RenderView);
        }
      }
    },
  };
}

/**
 * Adds steps of your own to one camera's render graph. Each is a system that takes {@link RenderView},
 * and runs once a frame for that camera, in the order listed. The engine's own steps come from the
 * camera's other components, so a bare `Camera` with this draws only what you tell it to.
 *
 * @example
 * const Invert = shader('Invert', {
 *   source: 'fn fragment(in: Pixel) -> vec4f { return vec4f(1.0 - in.color.rgb, 1.0); }',
 * });
 * const invert = system('invert', { view: RenderView }, ({ view }) => view.postProcess(Invert()));
 *
 * new World().spawn(Camera3d, RenderGraph({ display: [invert] }));
 */
export const RenderGraph = component(
  'RenderGraph',
  {
    /** Before anything is drawn, shadows included. This is the place for compute. */
    start: nodes(),
    /** Inside the scene's pass, after opaque meshes and the skybox. */
    opaque: nodes(),
    /** Inside the scene's pass, after blended meshes and 2D, and before gizmos. */
    transparent: nodes(),
    /** On the finished scene, before bloom and tonemapping. */
    hdr: nodes(),
    /** After tonemapping, and before FXAA. */
    display: nodes(),
  },
  {
    onAdd({ world }): void {
      for (const runner of (runners ??= OPEN_STAGES.map(runnerFor)))
        world.resource(mut(Renderer)).nodes.add(runner);
    },
  },
);
