import { handleOf } from '../asset/index.ts';
import { component } from '../ecs/index.ts';
import { Meshes } from '../mesh/index.ts';
import { Camera, Perspective, Visibility } from '../render/index.ts';
import { Transform } from '../transform/index.ts';
import { Materials } from './material.ts';

/** Makes an entity a camera that draws 3D meshes. It looks along its own -Z. */
export const Camera3d = component('Camera3d', {}, { requires: [Camera, Perspective] });

/** The material of a {@link Mesh3d}: a handle from `Materials`. With none, it is plain white. */
export const MeshMaterial3d = component('MeshMaterial3d', handleOf(Materials));

/**
 * Draws a mesh, given by its handle from `Meshes`, for 3D cameras. Entities that share a mesh are
 * drawn in one call, even if their materials differ in colours and numbers. Other maps, another alpha
 * mode or a shader make another call.
 */
export const Mesh3d = component('Mesh3d', handleOf(Meshes), {
  requires: [Transform, Visibility, MeshMaterial3d],
});
