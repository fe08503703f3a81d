export { Bloom } from './bloom.ts';
export { Fxaa } from './fxaa.ts';
export { Tonemapping } from './tonemapping.ts';
