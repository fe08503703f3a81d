export { Color } from './color.ts';
export { Mat4 } from './mat4.ts';
export { Quat, type ReadonlyQuat } from './quat.ts';
export { Random } from './random.ts';
export { type ReadonlyVec2, Vec2 } from './vec2.ts';
export { type ReadonlyVec3, Vec3 } from './vec3.ts';
