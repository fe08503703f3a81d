import { component, f32, mut, Name, query, system, World } from 'covey/ecs';

const Position = component('Position', { x: f32() });
const Velocity = component('Velocity', { x: f32() });

const move = system('move', { movers: query(mut(Position), Velocity) }, ({ movers }) => {
  movers.each((position, velocity) => {
    position.x += velocity.x;
  });
});

const report = system('report', { racers: query(Name, Position) }, ({ racers }) => {
  racers.each((name, { x }) => {
    console.log(`  ${name.value.padEnd(9)}${'·'.repeat(Math.max(0, x))}o`);
  });
});

const world = new World();
world.spawn(Name('Hare'), Position, Velocity({ x: 7 }));
world.spawn(Name('Tortoise'), Position({ x: 12 }), Velocity({ x: 2 }));
// With no Velocity, the move system passes it by.
world.spawn(Name('Rock'), Position({ x: 9 }));

for (let turn = 1; turn <= 3; turn++) {
  console.log(`Turn ${turn}`);
  world.runSystem(move);
  world.runSystem(report);
}
