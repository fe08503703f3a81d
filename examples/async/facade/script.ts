import { type Entity, type TaskContext, Vec2 } from 'covey';
import { Goal, sing, spawnBird } from './stage.ts';

const WIRE = -62;

export async function serenade({ visit, sleep }: TaskContext): Promise<void> {
  // #region fly
  async function fly(bird: Entity, x: number, y: number): Promise<void> {
    await visit((world) => world.insert(bird, Goal({ place: new Vec2(x, y) })));
    while (await visit((world) => world.has(bird, Goal)));
  }
  // #endregion

  // #region cast
  const [pip, juno] = await visit((world) => [
    spawnBird(world, '#ff9d8a', -150, WIRE, 1),
    spawnBird(world, '#7fdcc0', 480, 220, -1),
  ]);
  // #endregion

  // #region script
  for (;;) {
    await Promise.all([visit((world) => sing(world, pip)), fly(juno, 150, WIRE)]);
    await sleep(0.6);
    await Promise.all([fly(pip, -75, WIRE), fly(juno, 75, WIRE)]);
    await visit((world) => sing(world, juno));
    await sleep(1.5);
    await Promise.all([fly(pip, -150, WIRE), fly(juno, -150, 280)]);
    await fly(juno, 480, 280);
  }
  // #endregion
}
