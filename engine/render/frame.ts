import { mut, optional, query, resource, system, World } from '../ecs/index.ts';
import { Time } from '../time/index.ts';
import { GlobalTransform } from '../transform/index.ts';
import { PrimaryWindow } from '../window/index.ts';
import { Camera, Orthographic, Perspective, project } from './camera.ts';
import { RenderDevice } from './gpu.ts';
import { GpuMeshes } from './gpu-meshes.ts';
import { Phases } from './phase.ts';
import { RenderStats } from './stats.ts';
import type { Targets } from './targets.ts';
import { Views } from './views.ts';

export const CanvasTargets = resource<Targets>('CanvasTargets');

/** Draws every active camera's view onto the canvas. */
export const renderFrame = system(
  'renderFrame',
  {
    world: World,
    cameras: query(Camera, GlobalTransform, optional(Orthographic), optional(Perspective)),
    gpu: mut(RenderDevice),
    window: mut(PrimaryWindow),
    targets: mut(CanvasTargets),
    views: mut(Views),
    meshes: mut(GpuMeshes),
    phases: mut(Phases),
    stats: mut(RenderStats),
    time: Time,
  },
  ({ world, cameras, gpu, window, targets, views, meshes, phases, stats, time }) => {
    window.fit(gpu.device.limits.maxTextureDimension2D);
    meshes.dropStale();
    views.beginFrame(time.elapsed);
    const encoder = gpu.device.createCommandEncoder();
    for (const phase of phases) phase.prepare(encoder);

    const hasArea = window.width > 0 && window.height > 0;
    const active = [...cameras].filter(([camera]) => hasArea && camera.active);
    active.sort(([a], [b]) => a.order - b.order);
    for (const [camera, transform, orthographic, perspective, entity] of active) {
      const { r, g, b, a } = camera.clearColor;
      const samples = camera.msaa ? 4 : 1;
      targets.drawLayer(encoder, samples, [r * a, g * a, b * a, a], (pass) => {
        const lens = orthographic ?? perspective;
        const viewFromWorld = transform.toMatrix().inverse();
        if (!lens || !viewFromWorld) return;
        const { x, y, z } = orthographic ? transform.zAxis : transform.translation;
        const clipFromWorld = project(window.width, window.height, lens).mul(viewFromWorld);
        pass.setBindGroup(0, views.next(clipFromWorld, [x, y, z, orthographic ? 0 : 1]));
        for (const phase of phases) if (world.has(entity, phase.camera)) phase.draw(pass, samples);
      });
    }
    if (hasArea && active.length === 0) {
      // Otherwise the last camera's final picture would stay on screen.
      targets.drawLayer(encoder, 1, [0, 0, 0, 1], () => {});
    }

    gpu.device.queue.submit([encoder.finish()]);
    Object.assign(stats, gpu.counts);
    gpu.counts = { drawCalls: 0, instances: 0, uploadedBytes: 0 };
  },
);
