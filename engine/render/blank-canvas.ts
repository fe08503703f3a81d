import { having, mut, query, resource, system, World } from '../ecs/index.ts';
import { Time } from '../time/index.ts';
import { Camera } from './camera/camera.ts';
import { Renderer } from './graph/renderer.ts';

/** Seconds to wait, since an app may spawn its camera a little after its first frame. */
const GRACE = 1;

const BlankCheck = resource('BlankCheck', () => ({ done: false }));

/** Watches an app's first moments for the camera mistakes that raise no error, and warns once. */
export const explainBlankCanvas = system(
  'explainBlankCanvas',
  {
    world: World,
    check: mut(BlankCheck),
    cameras: query(having(Camera)),
    renderer: mut(Renderer),
    time: Time,
  },
  ({ world, check, cameras, renderer: { scenes, nodes }, time }) => {
    if (check.done) return;
    const entities = [...cameras].map(([entity]) => entity);
    const seen = scenes.filter(({ camera }) =>
      entities.some((entity) => world.has(entity, camera)),
    );
    const filled = scenes.filter(({ instances }) => instances.count > 0);
    check.done = filled.some((scene) => seen.includes(scene));
    if (check.done || time.elapsed < GRACE) return;
    check.done = true;

    if (filled.length > 0) {
      const { name } = filled[0].camera;
      console.warn(`Nothing is drawn, because there is no ${name}. Add commands.spawn(${name}).`);
    } else if (entities.length === 0) {
      console.warn('Nothing is drawn, because there is no camera. Spawn one in a Startup system.');
    } else if (seen.length === 0 && ![...nodes].some(({ stage }) => stage === 'start')) {
      console.warn(
        'Nothing is drawn, because no plugin draws for this camera. A 2D camera needs Plugins2d ' +
          'and a 3D one needs Plugins3d. DefaultPlugins has both.',
      );
    }
  },
);
