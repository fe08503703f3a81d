import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { openBrowser } from './browser/host.ts';
import { startup } from './startup/suite.ts';
import { type Measurement, median, type OneOff, type Suite } from './suite.ts';
import { SUITES } from './suites/index.ts';

const ROUNDS = 5;
/** Libraries round to 32 bits at different steps, so their sums differ in the last digits. */
const CHECKSUM_TOLERANCE = 1e-6;

type Measure = (contender: string) => Measurement | Promise<Measurement>;

interface Result {
  readonly suite: Suite | OneOff;
  readonly rows: { contender: string; median: number; least: number; most: number }[];
  readonly targets: (Suite['targets'][number] & { ratio: number; met: boolean })[];
}

function measureInNode(suite: Suite, contender: string): Measurement {
  const script = fileURLToPath(new URL('measure.ts', import.meta.url));
  const output = execFileSync(process.execPath, [script, suite.name, contender], {
    encoding: 'utf8',
  });
  return JSON.parse(output);
}

/** Contenders take turns, so that a slow spell of the machine falls on all of them. */
async function run(suite: Suite | OneOff, measure: Measure): Promise<Result> {
  const names = Object.keys(suite.contenders);
  const rounds = Array.from({ length: ROUNDS }, (): Measurement[] => []);
  for (const round of rounds) for (const name of names) round.push(await measure(name));
  const expected = rounds[0][0].checksum;
  const rows = names.map((contender, at) => {
    for (const { checksum } of rounds.map((round) => round[at])) {
      if (Math.abs(checksum - expected) <= Math.abs(expected) * CHECKSUM_TOLERANCE) continue;
      throw new Error(
        `${suite.name}: ${contender} got ${checksum}, but ${names[0]} got ${expected}.`,
      );
    }
    const times = rounds.map((round) => round[at].nanoseconds);
    return {
      contender,
      median: median(times),
      least: Math.min(...times),
      most: Math.max(...times),
    };
  });
  const timeOf = (name: string): number => rows[names.indexOf(name)].median;
  const targets = suite.targets.map((target) => {
    const ratio = timeOf(target.peer) / timeOf(target.contender);
    return { ...target, ratio, met: ratio >= target.times };
  });
  return { suite, rows, targets };
}

function print({ suite, rows, targets }: Result): void {
  console.log(`\n${suite.name}: ${suite.work}`);
  const [unit, scale] = rows.some((row) => row.median >= 1e5) ? ['ms', 1e6] : ['ns', 1];
  for (const row of rows) {
    const [middle, least, most] = [row.median, row.least, row.most].map((ns) =>
      (ns / scale).toFixed(ns < scale ? 3 : 2),
    );
    console.log(
      `  ${row.contender.padEnd(28)}${middle.padStart(9)} ${unit} per ${suite.unit}  (${least} to ${most})`,
    );
  }
  for (const { contender, peer, times, ratio, met } of targets) {
    const verdict = `${met ? 'meets' : 'MISSES'} the target of ${times.toPrecision(2)}×`;
    console.log(`  ${contender} is ${ratio.toFixed(2)}× as fast as ${peer}: ${verdict}`);
  }
}

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' } },
  allowPositionals: true,
});
const all = [...SUITES, startup];
const chosen = all.filter(({ name }) => positionals.every((filter) => name.includes(filter)));
if (chosen.length === 0) {
  console.error(`No suite matches. Choose from ${all.map(({ name }) => name).join(', ')}.`);
  process.exit(2);
}

const browser = chosen.some((suite) => 'host' in suite) ? await openBrowser() : undefined;
try {
  const programs = [`Node ${process.versions.node}`, ...(browser ? [browser.name] : [])];
  const machine = `${programs.join(', ')}, ${cpus().length} cores of ${cpus()[0]?.model}`;
  if (!values.json) {
    console.log(`${machine}. Medians of ${ROUNDS} fresh processes or pages, with their range.`);
  }
  const results: Result[] = [];
  for (const suite of chosen) {
    const result = await run(suite, (contender) => {
      if (!('items' in suite)) return suite.contenders[contender]();
      return (browser && suite.host ? browser.measure : measureInNode)(suite, contender);
    });
    if (!values.json) print(result);
    results.push(result);
  }
  if (values.json) console.log(JSON.stringify({ machine, results }, undefined, 2));
} finally {
  await browser?.close();
}
