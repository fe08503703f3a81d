export {
  capsule2d,
  circle,
  ellipse,
  rectangle,
  regularPolygon,
  ring,
  sector,
} from './flat-shapes.ts';
export { BindPoses, MorphWeights, Skin } from './deform.ts';
export { deforms, Mesh, type MeshData, Meshes, type Topology } from './mesh.ts';
export { capsule, cone, cuboid, cylinder, plane, sphere, torus } from './solids.ts';
