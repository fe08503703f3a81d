export {
  capsule2d,
  circle,
  ellipse,
  rectangle,
  regularPolygon,
  ring,
  sector,
} from './flat-shapes.ts';
export { Mesh, type MeshData, Meshes } from './mesh.ts';
export { capsule, cone, cuboid, cylinder, plane, sphere, torus } from './solids.ts';
