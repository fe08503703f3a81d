const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };

/** Blending for colours that have been multiplied by their alpha. With an alpha of 0, it adds. */
export const PREMULTIPLIED: GPUBlendState = { color: OVER, alpha: OVER };

/** Tints what is there by such a colour, as far as its alpha says. */
export const MULTIPLY: GPUBlendState = {
  color: { srcFactor: 'dst', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'zero', dstFactor: 'one' },
};
