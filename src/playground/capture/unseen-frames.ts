import { afterCall } from '../frame/native.ts';

const LASTING_WORK = [
  'beginComputePass',
  'copyBufferToBuffer',
  'copyBufferToTexture',
  'copyTextureToBuffer',
  'copyTextureToTexture',
] as const;

/**
 * While `isUnseen`, commands that only draw the canvas's picture are validated and then dropped, since
 * shading in software is slow and the next frame would paint over it. Call it once for each frame element.
 */
export function skipUnseenFrames(frame: typeof window, isUnseen: () => boolean): void {
  const [ofCanvas, lasting] = [new WeakSet<object>(), new WeakSet<object>()];
  const pass = (marked: WeakSet<object>, from: object, to: object): unknown =>
    marked.has(from) && marked.add(to);
  afterCall(frame.GPUCanvasContext.prototype, 'getCurrentTexture', (texture) => {
    // It is made in the frame, whose own methods are not watched.
    ofCanvas.add(Object.setPrototypeOf(texture, GPUTexture.prototype));
  });
  afterCall(GPUTexture.prototype, 'createView', (view, _, texture) =>
    pass(ofCanvas, texture, view),
  );
  const encoders = GPUCommandEncoder.prototype;
  afterCall(encoders, 'beginRenderPass', (_, [{ colorAttachments }], encoder) => {
    for (const target of colorAttachments)
      if (target) pass(ofCanvas, target.resolveTarget ?? target.view, encoder);
  });
  for (const name of LASTING_WORK)
    afterCall(encoders, name, (_, __, encoder) => lasting.add(encoder));
  afterCall(
    encoders,
    'finish',
    (commands, _, encoder) => lasting.has(encoder) || pass(ofCanvas, encoder, commands),
  );
  const { submit } = GPUQueue.prototype;
  GPUQueue.prototype.submit = function (buffers) {
    return submit.call(
      this,
      [...buffers].filter((commands) => !(isUnseen() && ofCanvas.has(commands))),
    );
  };
}
