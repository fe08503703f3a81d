import { mut, type World } from '../ecs/index.ts';
import {
  Camera,
  DEPTH_FORMAT,
  type Gpu,
  type Group,
  Pipelines,
  PREMULTIPLIED,
  RenderDevice,
  Renderer,
  shareALayer,
  type View,
} from '../render/index.ts';
import { FLOATS_A_LINE, type LineList } from './line-list.ts';
import source from './lines.wgsl?raw';
import type { Pens } from './pens.ts';

const LINE_BYTES = FLOATS_A_LINE * 4;

interface Uploaded {
  readonly buffer: GPUBuffer;
  version: number;
  used: boolean;
}

/** Draws each pen's lines for the cameras on its layers, one call for each list. */
class LinePass {
  readonly #pens: Pens;
  readonly #uploaded = new Map<LineList, Uploaded>();

  constructor(pens: Pens) {
    this.#pens = pens;
  }

  draw(view: View): void {
    const { gpu, sight } = view;
    // Those that are on top go last.
    const lists = this.#pens.visible().sort((a, b) => +a.pen.onTop - +b.pen.onTop);
    for (const { pen, lines } of lists) {
      if (!sight || !shareALayer(pen.layers, sight.layers)) continue;
      const group = gpu.groups.of([
        view.uniform,
        ['uniform', gpu.scratch.uniform([pen.lineWidth])],
      ]);
      const buffer = this.#bufferOf(view.world, gpu, lines);
      view.pass.setPipeline(pipelineFor(view, group, pen.onTop));
      view.pass.setBindGroup(0, group.group);
      view.pass.setVertexBuffer(0, buffer);
      view.pass.draw(4, Math.min(lines.count, Math.floor(buffer.size / LINE_BYTES)));
      gpu.counts.drawCalls++;
    }
  }

  endFrame(): void {
    this.#pens.afterRender();
    for (const [lines, uploaded] of this.#uploaded) {
      if (!uploaded.used) {
        uploaded.buffer.destroy();
        this.#uploaded.delete(lines);
      }
      uploaded.used = false;
    }
  }

  #bufferOf(world: World, { device }: Gpu, lines: LineList): GPUBuffer {
    const limit = device.limits.maxBufferSize;
    const size = Math.min(lines.floats.byteLength, limit);
    let uploaded = this.#uploaded.get(lines);
    if (uploaded?.buffer.size !== size) {
      uploaded?.buffer.destroy();
      const usage = GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST;
      uploaded = {
        buffer: device.createBuffer({ label: 'gizmo lines', size, usage }),
        version: -1,
        used: true,
      };
      this.#uploaded.set(lines, uploaded);
    }
    if (uploaded.version !== lines.version) {
      if (lines.count * LINE_BYTES > limit) {
        const most = Math.floor(limit / LINE_BYTES);
        world
          .resource(mut(Renderer))
          .warnOnce(`A gizmo group can draw ${most} lines at most. The rest are left out.`);
      }
      device.queue.writeBuffer(
        uploaded.buffer,
        0,
        lines.floats,
        0,
        Math.min(lines.count * FLOATS_A_LINE, size / 4),
      );
    }
    Object.assign(uploaded, { version: lines.version, used: true });
    return uploaded.buffer;
  }
}

function pipelineFor(
  { world, format, samples }: View,
  group: Group,
  onTop: boolean,
): GPURenderPipeline {
  return world.resource(mut(Pipelines)).get(`gizmos ${format} ${samples} ${onTop}`, () => ({
    source,
    describe: (module): GPURenderPipelineDescriptor => ({
      label: 'gizmos',
      layout: world.resource(mut(RenderDevice)).groups.pipelineLayout([group]),
      vertex: {
        module,
        buffers: [
          {
            arrayStride: LINE_BYTES,
            stepMode: 'instance',
            attributes: [
              { shaderLocation: 0, offset: 0, format: 'float32x3' },
              { shaderLocation: 1, offset: 12, format: 'float32x3' },
              { shaderLocation: 2, offset: 24, format: 'float32x4' },
            ],
          },
        ],
      },
      fragment: { module, targets: [{ format, blend: PREMULTIPLIED }] },
      primitive: { topology: 'triangle-strip' },
      depthStencil: {
        format: DEPTH_FORMAT,
        depthCompare: onTop ? 'always' : 'greater-equal',
        depthWriteEnabled: false,
      },
      multisample: { count: samples },
    }),
  }));
}

/** Gives every camera a node for these pens. An app that takes no gizmo group ships none of this. */
export function addLinePass(world: World, pens: Pens): void {
  const pass = new LinePass(pens);
  const { nodes, afterCameras } = world.resource(mut(Renderer));
  nodes.add({ stage: 'gizmos', camera: Camera, run: (view) => pass.draw(view) });
  afterCameras.push(() => pass.endFrame());
}
