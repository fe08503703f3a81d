/** Opens a canvas with raw WebGPU. Leaves `device`, `context`, `canvas` and `paint` in scope. */
export const GPU_SETUP = `const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'position:fixed;inset:0;width:100%;height:100%';
const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
const context = canvas.getContext('webgpu')!;
context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat() });
function paint(clearValue: number[]): void {
  const encoder = device.createCommandEncoder();
  const view = context.getCurrentTexture().createView();
  encoder.beginRenderPass({ colorAttachments: [{ view, clearValue, loadOp: 'clear', storeOp: 'store' }] }).end();
  device.queue.submit([encoder.finish()]);
}`;

/** A green canvas. `eachFrame` can use `frame` and `time`. */
export const animation = ({ setup = '', eachFrame = '' } = {}) => `${GPU_SETUP}
${setup}
let frame = 0;
requestAnimationFrame(function draw(time) {
  paint([0, 1, 0, 1]);
  frame++;
  ${eachFrame}
  requestAnimationFrame(draw);
});`;

/** Needs a lazy module of the engine. The frame's `state()` tells how far the load has got. */
export const LOAD_KTX2 = `import { AssetServer, Images, World } from 'covey';
const assets = new World().resource(AssetServer);
const tiles = assets.load(Images, 'assets/tiles-bc1.ktx2');
Object.assign(window, { state: () => assets.state(tiles) });`;
