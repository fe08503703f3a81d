import { mut, resource, type Storage, type World } from '../ecs/index.ts';
import { MaterialTable, MeshDrawer, RenderDevice, Scene } from '../render/index.ts';
import { Camera3d } from './components.ts';
import fog from './light/fog.wgsl?raw';
import lighting from './light/lighting.wgsl?raw';
import { Materials, type StandardMaterial } from './material.ts';
import source from './material.wgsl?raw';
import { standardKind } from './material-kind.ts';
import shadows from './shadow/shadows.wgsl?raw';

/** Every 3D mesh, and what draws them. */
export class SolidScene {
  readonly materials: MaterialTable<StandardMaterial>;
  readonly storage: Storage;
  readonly scene: Scene;
  readonly drawer: MeshDrawer;

  constructor(world: World) {
    const gpu = world.resource(mut(RenderDevice));
    this.materials = new MaterialTable(gpu, world.resource(mut(Materials)), standardKind());
    this.storage = world.storage;
    this.scene = new Scene(world, Camera3d, this.materials.records);
    const modules = { lighting: [lighting, shadows, fog].join('\n') };
    this.drawer = new MeshDrawer(world, this.scene, source, modules, true);
  }
}

export const Solid = resource('Solid', (world) => new SolidScene(world));
