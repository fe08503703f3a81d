import { App, component, f32, mut, Name, query, system, Update } from 'covey/ecs';
import { EntityList } from '../../src/playground/inspector/agent/entity-list.ts';
import type { Suite, Trial } from '../suite.ts';

const ENTITIES = 100_000;
/** The inspector asks for a report five times a second. */
const FRAMES_A_REPORT = 12;

const Walker = component('Walker', { distance: f32() });
const walk = system('walk', { walkers: query(mut(Walker)) }, ({ walkers }) => {
  walkers.each((walker) => (walker.distance += 1));
});

/** One entity comes and one goes in each frame. */
function trial(filter: string | undefined): Trial {
  const app = new App().addSystems(Update, walk);
  const { world } = app;
  const spawn = (at: number): ReturnType<typeof world.spawn> =>
    world.spawn(Walker, Name(`Bird ${at}`));
  const entities = Array.from({ length: ENTITIES }, (_, at) => spawn(at));
  const list = new EntityList(world);
  let frames = 0;
  return {
    step() {
      for (let frame = 0; frame < FRAMES_A_REPORT; frame++) {
        const at = frames++ % ENTITIES;
        world.despawn(entities[at]);
        entities[at] = spawn(at);
        app.update(1 / 60);
      }
      if (filter === undefined) return;
      list.update(filter, []);
      if (list.rows(list.total >> 1, 30).length < 30) throw new Error('Rows are missing.');
    },
    checksum: () => [...world.query(Walker)].reduce((sum, [{ distance }]) => sum + distance, 0),
  };
}

export const inspector: Suite = {
  name: 'inspector',
  work: "twelve frames of 100,000 entities, and one report for the inspector's list",
  items: 1,
  unit: 'report',
  contenders: {
    Closed: () => trial(undefined),
    Open: () => trial(''),
    'Open, with a filter': () => trial('bird 1'),
  },
  targets: [],
};
