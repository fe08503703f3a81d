import {
  App,
  Camera,
  Camera2d,
  Color,
  component,
  type Entity,
  every,
  having,
  local,
  Orthographic,
  Plugins2d,
  query,
  Random,
  Startup,
  system,
  type Trait,
  Transform,
  Types,
  Update,
  Visibility,
  World,
} from 'covey';
import { serve } from './counter.ts';
import { Cheese, FillingsPlugin, Layers, Patty, Price, Salad } from './fillings.ts';

const Order = component('Order', {}, { requires: [Transform, Visibility] });

// #region ask
/** The answers of those of an entity's components that have the trait. */
function ask<Answer>(world: World, entity: Entity, trait: Trait<Answer>): Answer[] {
  const types = world.resource(Types);
  return world.componentsOf(entity).flatMap((type) => {
    const behavior = types.behavior(type, trait);
    return behavior ? [behavior(world.get(entity, type))] : [];
  });
}
// #endregion

// #region cook
function cook(world: World, order: Entity): void {
  const layers = ask(world, order, Layers).flat();
  const price = ask(world, order, Price).reduce((sum, part) => sum + part, 0);
  serve(world, order, layers, price);
}
// #endregion

const setup = system('setup', { world: World }, ({ world }) => {
  // #region orders
  const orders = [
    [Patty],
    [Patty({ count: 3 }), Cheese, Salad],
    [Patty, Cheese, Salad],
  ];
  // #endregion
  orders.forEach((fillings, at) => {
    cook(
      world,
      world.spawn(Order, fillings, Transform.fromXyz(240 * (at - 1), -125)),
    );
  });
  world.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#bdeee6') }),
    Orthographic({ minWidth: 760, minHeight: 480 }),
  );
});

// #region change
const changeMind = system(
  'changeMind',
  { world: World, orders: query(having(Order)), dice: local(() => new Random(1)) },
  ({ world, orders, dice }) => {
    const [order] = dice.value.pick([...orders]);
    const filling = dice.value.pick([Cheese, Salad]);
    if (world.has(order, filling)) world.remove(order, filling);
    else world.insert(order, filling);
    cook(world, order);
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, FillingsPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, changeMind.runIf(every(1.2)))
  .run();
