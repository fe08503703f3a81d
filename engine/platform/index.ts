export { canShareMemory, hasDom, hasSimd, webGpu } from './capabilities.ts';
