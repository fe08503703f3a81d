import { component, mut, plugin, trait, Types, u8 } from 'covey';

/** One slab of a burger. Those of higher rank go on top. */
export interface Layer {
  color: string;
  width: number;
  height: number;
  rank: number;
}

// #region traits
export const Layers = trait<Layer[]>('Layers');
export const Price = trait<number>('Price');
// #endregion

export const Patty = component('Patty', { count: u8(1) });
export const Cheese = component('Cheese');
export const Salad = component('Salad');

export const FillingsPlugin = plugin('Fillings', ({ world }) => {
  // #region implement
  const types = world.resource(mut(Types));
  types.implement(Patty, Price, ({ count }) => 2 * count);
  types.implement(Patty, Layers, ({ count }) =>
    Array.from({ length: count }, (_, at) => ({
      color: '#6b3a24',
      width: 176,
      height: 36,
      rank: 2 * at,
    })),
  );
  // #endregion

  types.implement(Cheese, Price, () => 1);
  types.implement(Cheese, Layers, () => [
    { color: '#ffcd29', width: 190, height: 14, rank: 1 },
  ]);

  // #region salad
  types.implement(Salad, Layers, () => [
    { color: '#f03e3e', width: 160, height: 20, rank: 20 },
    { color: '#69c93f', width: 196, height: 16, rank: 21 },
  ]);
  // #endregion
});
