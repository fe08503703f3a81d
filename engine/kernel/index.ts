export { kernel } from './kernel.ts';
export { FloatLanes, IntLanes, MaskLanes } from './lanes.ts';
export { QuatLanes, Vec2Lanes, Vec3Lanes } from './vector-lanes.ts';
