import { AssetServer, plugin, Tasks } from 'covey';

const BYTES_A_SECOND = 75_000;

/** Makes `slow://path` fetch a file, then hold it back as a poor connection would. */
export const SlowLinePlugin = plugin('SlowLine', ({ world }) => {
  world.resource(AssetServer).addSource('slow', async (path) => {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`'${path}' was not found.`);
    const file = await response.blob();
    return new Promise<Blob>((deliver) => {
      world.resource(Tasks).spawn(path, async ({ sleep }) => {
        await sleep(file.size / BYTES_A_SECOND);
        deliver(file);
      });
    });
  });
});
