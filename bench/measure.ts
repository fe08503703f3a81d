// Times one contender of one suite. Each gets a process of its own, so none shapes another's JIT.
import { CHECKED_STEPS, type Measurement, median } from './suite.ts';
import { SUITES } from './suites/index.ts';

const WARM_UP_MS = 300;
const SAMPLE_MS = 20;
const SAMPLES = 15;

const [suiteName, contender] = process.argv.slice(2);
const suite = SUITES.find(({ name }) => name === suiteName);
if (!suite) throw new Error(`There is no suite named ${suiteName}.`);
const trial = await suite.contenders[contender]();

function millisecondsAStep(duration: number): number {
  const start = performance.now();
  let steps = 0;
  do {
    trial.step();
    steps++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / steps;
}

for (let step = 0; step < (suite.isSlow ? 1 : CHECKED_STEPS); step++) trial.step();
const checksum = trial.checksum();
millisecondsAStep(WARM_UP_MS);
const samples = Array.from({ length: suite.isSlow ? 3 : SAMPLES }, () =>
  millisecondsAStep(SAMPLE_MS),
);
const measurement: Measurement = { nanoseconds: (median(samples) * 1e6) / suite.items, checksum };
console.log(JSON.stringify(measurement));
