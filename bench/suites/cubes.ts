import {
  Camera,
  Camera3d,
  Color,
  component,
  cuboid,
  DirectionalLight,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Perspective,
  Plugins3d,
  query,
  RenderStats,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import { startApp } from '../browser/start-app.ts';
import type { Suite, Trial } from '../suite.ts';

const SIDE = 100;
const CUBES = SIDE * SIDE;
const SIZE = 0.6;
const COLOUR = '#7c90ff';
const DELTA = 1 / 60;
const FOV_DEGREES = 45;
const EYE = [0, 0, 130] as const;
const SUN = [1, 2, 3] as const;

/** A wall of cubes that faces the camera, each with a speed of its own. */
const layout = (): { x: number; y: number; speed: number }[] =>
  Array.from({ length: CUBES }, (_, at) => ({
    x: (at % SIDE) - (SIDE - 1) / 2,
    y: Math.floor(at / SIDE) - (SIDE - 1) / 2,
    speed: 0.5 + at / CUBES,
  }));

function checksum(drawn: number, rotations: { y: number }[]): number {
  if (drawn !== CUBES) throw new Error(`It drew ${drawn} cubes, not ${CUBES}.`);
  return rotations.reduce((total, { y }) => total + y, 0);
}

const Spin = component('Spin', { speed: f32() });

const spin = system(
  'spin',
  { cubes: query(mut(Transform), Spin), time: Time },
  ({ cubes, time }) => {
    cubes.each((transform, { speed }) => transform.rotateY(speed * time.delta));
  },
);

async function covey(): Promise<Trial> {
  const app = (await startApp(Plugins3d)).addSystems(Update, spin);
  const { world } = app;
  const mesh = Mesh3d(world.resource(mut(Meshes)).add(cuboid(SIZE, SIZE, SIZE)));
  const material = MeshMaterial3d(
    world.resource(mut(Materials)).add({ baseColor: Color.hex(COLOUR) }),
  );
  for (const { x, y, speed } of layout()) {
    world.spawn(mesh, material, Transform.fromXyz(x, y, 0), Spin({ speed }));
  }
  world.spawn(DirectionalLight, Transform.fromXyz(...SUN).lookingAt(Vec3.ZERO));
  world.spawn(
    Camera3d,
    Camera({ msaa: false }),
    Perspective({ fov: (FOV_DEGREES * Math.PI) / 180 }),
    Transform.fromXyz(...EYE),
  );
  return {
    step: () => app.update(DELTA),
    checksum: () =>
      checksum(
        world.resource(RenderStats).instances,
        [...world.query(Transform, Spin)].map(([{ rotation }]) => rotation),
      ),
  };
}

async function three(): Promise<Trial> {
  const THREE = await import('three/webgpu');
  const canvas = document.getElementsByTagName('canvas')[0];
  const renderer = await new THREE.WebGPURenderer({ canvas }).init();
  // Otherwise its own loop would clear the counts before they are read.
  renderer.info.autoReset = false;
  const scene = new THREE.Scene();
  const geometry = new THREE.BoxGeometry(SIZE, SIZE, SIZE);
  const material = new THREE.MeshStandardMaterial({ color: COLOUR });
  const cubes = layout().map(({ x, y, speed }) => {
    const mesh = new THREE.Mesh(geometry, material);
    mesh.position.set(x, y, 0);
    scene.add(mesh);
    return { mesh, speed };
  });
  const sun = new THREE.DirectionalLight();
  sun.position.set(...SUN);
  scene.add(sun);
  const camera = new THREE.PerspectiveCamera(FOV_DEGREES, canvas.width / canvas.height);
  camera.position.set(...EYE);
  return {
    step() {
      renderer.info.reset();
      for (const { mesh, speed } of cubes) mesh.rotation.y += speed * DELTA;
      renderer.render(scene, camera);
    },
    checksum: () =>
      checksum(
        // A cube has 12 triangles, and the pass that copies to the canvas adds one.
        Math.floor(renderer.info.render.triangles / 12),
        cubes.map(({ mesh }) => mesh.quaternion),
      ),
  };
}

export const cubes: Suite = {
  name: 'cubes',
  work: 'main-thread time to turn and draw 10,000 lit cubes',
  host: 'browser',
  items: 1,
  unit: 'frame',
  contenders: { Covey: covey, 'three.js, a Mesh each': three },
  targets: [{ contender: 'Covey', peer: 'three.js, a Mesh each', times: 10 }],
};
