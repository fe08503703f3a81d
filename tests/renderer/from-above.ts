import { expect, test as onOwnPage } from './scene.ts';
import { test as onSharedPage } from './shared-scene.ts';

/** The camera looks straight down at 10 × 10 units, so a unit is ten pixels and -Z is up the screen. */
const fromAbove = {
  scene: async ({ scene }, use) => {
    await scene.start();
    await scene.run(({ world, meshes, materials, images, kept, ...c }) => {
      kept.above = [
        c.Camera3d,
        c.Orthographic({ minWidth: 10 }),
        c.Transform.fromXyz(0, 20, 0).lookingAt(c.Vec3.ZERO, new c.Vec3(0, 0, -1)),
      ];
      kept.camera = world.spawn(kept.above, c.Camera({ clearColor: c.Color.BLACK }));
      kept.cube = c.Mesh3d(meshes.add(c.cuboid()));
      kept.floor = c.Mesh3d(meshes.add(c.plane(10, 10)));
      kept.tile = c.Mesh3d(meshes.add(c.plane(2, 2)));
      kept.at = c.Transform.fromXyz;
      kept.made = (material) => c.MeshMaterial3d(materials.add(material));
      kept.paint = (hex) => kept.made({ baseColor: c.Color.hex(hex), unlit: true });
      /** An image of one row of pixels, each given as its four bytes. */
      kept.strip = (...pixels) =>
        images.add({
          width: pixels.length,
          height: 1,
          data: Uint8Array.from(pixels.flat()),
          filter: 'nearest',
        });
    });
    await use(scene);
  },
};

export const test = onSharedPage.extend(fromAbove);
/** For a test that routes requests, or counts what a device holds. */
export const testOnOwnPage = onOwnPage.extend(fromAbove);

/** Matches a colour whose channels are each within `tolerance` of these. */
export const about = (rgb: number[], tolerance = 2) =>
  rgb.map((channel) => expect.closeTo(channel, -Math.log10(2 * tolerance + 1)));

export { expect };
