import {
  component,
  having,
  i32,
  mut,
  paramSet,
  query,
  str,
  type System,
  system,
  without,
  World,
} from 'covey/ecs';

const Name = component('Name', str());
const Health = component('Health', { points: i32(10) });
const Bat = component('Bat');
const Cow = component('Cow');

// #region tagged
const tagged = system(
  'tagged',
  {
    bats: query(mut(Health), having(Bat)),
    cows: query(mut(Health), having(Cow)),
  },
  ({ bats, cows }) => {
    bats.each((bat) => cows.each((cow) => bite(bat, cow)));
  },
);
// #endregion

// #region disjoint
const disjoint = system(
  'disjoint',
  {
    bats: query(mut(Health), having(Bat)),
    cows: query(mut(Health), having(Cow), without(Bat)),
  },
  ({ bats, cows }) => {
    bats.each((bat) => cows.each((cow) => bite(bat, cow)));
  },
);
// #endregion

// #region turns
const inTurns = system(
  'inTurns',
  {
    turns: paramSet({
      bats: query(Health, having(Bat)),
      everyone: query(Name, mut(Health)),
    }),
  },
  ({ turns }) => {
    let gift = 0;
    turns.bats.each((bat) => (gift += bat.points / 2));
    turns.everyone.each((_, health) => (health.points += gift));
  },
);
// #endregion

function bite(bat: { points: number }, cow: { points: number }): void {
  cow.points -= 1;
  bat.points += 1;
}

const world = new World();

function attempt(plan: System): void {
  try {
    world.runSystem(plan);
    const herd = [...world.query(Name, Health)].map(
      ([name, health]) => `${name.value} ${health.points}`,
    );
    console.log(`${plan.name} ran:\n  ${herd.join(', ')}`);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const wrapped = error.message.replace(/(.{1,56})(?: |$)/g, '\n  $1');
    console.log(`${plan.name} was refused:${wrapped}`);
  }
}

// #region attempts
attempt(tagged);

world.spawn(Name('Vlad'), Health, Bat);
world.spawn(Name('Daisy'), Health, Cow);
world.spawn(Name('Clover'), Health, Cow);

attempt(disjoint);
attempt(inTurns);
// #endregion
