import { App, i32, input, local, mut, resource, system, Update } from 'covey/ecs';

const ORDERS = ['2 apple', 'some pie', '3 pie', '1 dragon', '1 pie'];
const PRICES = new Map([
  ['apple', 3],
  ['pie', 8],
]);

const Purse = resource('Purse', { coins: i32(20) });

interface Order {
  count: number;
  item: string;
}

// #region take
const takeOrder = system(
  'takeOrder',
  { next: local(() => 0) },
  ({ next }): Order | Error => {
    const [amount, item] = ORDERS[next.value++].split(' ');
    const count = Number(amount);
    if (Number.isInteger(count) && count > 0) return { count, item };
    return new Error(`how many is "${amount}"?`);
  },
);
// #endregion

// #region pay
const pay = system(
  'pay',
  { order: input<Order | Error>(), purse: mut(Purse) },
  ({ order, purse }): string | Error => {
    if (order instanceof Error) return order;
    const price = PRICES.get(order.item);
    // #region throw
    if (price === undefined) throw new Error(`${order.item} has no price`);
    // #endregion
    const cost = price * order.count;
    if (cost > purse.coins) return new Error(`${cost} coins is too dear`);
    purse.coins -= cost;
    return `${order.count} × ${order.item}, ${purse.coins} coins left`;
  },
);
// #endregion

// #region report
const report = system(
  'report',
  { result: input<string | Error>() },
  ({ result }) => {
    if (result instanceof Error) console.log(`refused  ${result.message}`);
    else console.log(`sold     ${result}`);
  },
);
// #endregion

const app = new App();

// #region pipe
app.addSystems(Update, takeOrder.pipe(pay).pipe(report));
// #endregion

// #region handler
app.setErrorHandler((error) => console.log(`fault    ${error.message}`));
// #endregion

// One frame for each order.
for (let frame = 0; frame < ORDERS.length; frame++) app.update();
