import {
  App,
  chain,
  Commands,
  component,
  f32,
  i32,
  mut,
  query,
  resource,
  system,
  Time,
  Update,
  World,
} from 'covey/ecs';

const Health = component('Health', { points: f32(10) });
const Poisoned = component('Poisoned', { rate: f32(2) });
const Score = resource('Score', { fallen: i32() });

// #region systems
const poison = system(
  'poison',
  { victims: query(mut(Health), Poisoned), time: Time },
  ({ victims, time }) => {
    victims.each((health, { rate }) => (health.points -= rate * time.delta));
  },
);

const bury = system(
  'bury',
  { commands: Commands, living: query(Health), score: mut(Score) },
  ({ commands, living, score }) => {
    living.each(({ points }, entity) => {
      if (points > 0) return;
      commands.despawn(entity);
      score.fallen += 1;
    });
  },
);
// #endregion

// #region check
function check<T>(claim: string, actual: T, expected: T): void {
  if (actual === expected) console.log(`pass  ${claim}`);
  else console.log(`FAIL  ${claim}: got ${actual}, expected ${expected}`);
}
// #endregion

// #region alone
function testPoison(): void {
  const world = new World();
  const sick = world.spawn(Health, Poisoned);
  const well = world.spawn(Health);
  world.insertResource(Time({ delta: 1.5 }));

  world.runSystem(poison);

  check('poison drains health', world.get(sick, Health)?.points, 7);
  check('poison spares the well', world.get(well, Health)?.points, 10);
}
// #endregion

// #region commands
function testBury(): void {
  const world = new World();
  const spent = world.spawn(Health({ points: 0 }));
  const weak = world.spawn(Health({ points: 0.5 }));

  world.runSystem(bury);

  check('bury takes those at zero', world.isAlive(spent), false);
  check('bury leaves the weak', world.isAlive(weak), true);
  check('bury keeps the score', world.resource(Score).fallen, 1);
}
// #endregion

// #region together
function testTogether(): void {
  const app = new App().addSystems(Update, chain(poison, bury));
  const victim = app.world.spawn(Health, Poisoned);

  for (let frame = 0; frame < 19; frame++) app.update(0.25);
  check('a victim lasts 4.75 s', app.world.isAlive(victim), true);

  app.update(0.25);
  check('a victim is gone at 5 s', app.world.isAlive(victim), false);
}
// #endregion

testPoison();
testBury();
testTogether();
