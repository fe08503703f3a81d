import { FILE_LIMIT } from '../asset/index.ts';

/** Parts of a file can share data, so a small one can unpack to far more than its size. */
export function checkUnpackedSize(bytes: number): void {
  if (bytes > FILE_LIMIT)
    throw new Error('it would unpack to more than the limit of 512 MiB. Split or simplify it.');
}

export function checkNodeCount(count: number): void {
  if (count > 100_000)
    throw new Error(`it has ${count} nodes, and the limit is 100,000. Split it.`);
}

export function checkEntityCount(count: number): void {
  if (count > 500_000)
    throw new Error('its scenes would have more than the limit of 500,000 entities. Split it.');
}
