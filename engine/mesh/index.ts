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
export { cuboid, cylinder, sphere, torus } from './solids.ts';
