import { bool, component, f32, having, mut, query, system, Time } from 'covey';

/** One scan is too quick for a browser's clock, so each is run this many times. */
export const REPEATS = 10;

// #region marks
export const Plant = component('Plant', { age: f32(), alive: bool() });
export const AliveBit = component('AliveBit', {}, { toggleable: true });
export const AliveListed = component('AliveListed', {}, { storage: 'sparse' });
// #endregion

// #region branch
const byBranch = system(
  'branch',
  { plants: query(mut(Plant)), time: Time },
  ({ plants, time }) => {
    const growth = time.delta / REPEATS;
    plants.each((plant) => {
      if (plant.alive) plant.age += growth;
    });
  },
);
// #endregion

// #region bitset
const byBitset = system(
  'bitset',
  { plants: query(mut(Plant), having(AliveBit)), time: Time },
  ({ plants, time }) => {
    const growth = time.delta / REPEATS;
    plants.each((plant) => (plant.age += growth));
  },
);
// #endregion

// #region list
const byList = system(
  'index list',
  { plants: query(mut(Plant), having(AliveListed)), time: Time },
  ({ plants, time }) => {
    const growth = time.delta / REPEATS;
    plants.each((plant) => (plant.age += growth));
  },
);
// #endregion

export const scans = [byBranch, byBitset, byList];
