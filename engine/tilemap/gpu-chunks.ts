import type { Assets, Handle } from '../asset/index.ts';
import { describeEntity, type Entity, mut, type World } from '../ecs/index.ts';
import { type Mesh, Meshes, rectangle } from '../mesh/index.ts';
import {
  type Bound,
  type Coat,
  type Gpu,
  GpuImages,
  type ImageAsset,
  Images,
  makeCoat,
  Mirror,
  RenderDevice,
  Renderer,
} from '../render/index.ts';
import { type Grid, problemWithSize, problemWithTile } from './grid.ts';
import { EMPTY } from './tile.ts';
import source from './tilemap.wgsl?raw';

/** The words before the tiles in `Chunk` of tilemap.wgsl. */
const HEADER = 2;

interface Chunk extends Grid {
  readonly tileset: Handle<ImageAsset> | undefined;
}

/** What the GPU has of one chunk: a rectangle, and its tiles in a buffer. */
export class GpuChunk {
  readonly coat: Coat;
  mesh: Handle<Mesh> | undefined;
  readonly #world: World;
  readonly #gpu: Gpu;
  readonly #meshes: Assets<Mesh>;
  readonly #cells: Mirror;
  #tileset: Handle<ImageAsset> | undefined;
  #extent = '';

  constructor(world: World, entity: Entity) {
    this.#world = world;
    this.#gpu = world.resource(mut(RenderDevice));
    this.#meshes = world.resource(mut(Meshes));
    this.#cells = new Mirror(this.#gpu.device, 'tiles', GPUBufferUsage.STORAGE);
    const program = { source, bind: () => this.#bind() };
    this.coat = makeCoat(
      { alphaMode: 'blend', doubleSided: true, features: ['TILEMAP'], maps: [], program },
      entity,
    );
  }

  write({ columns, rows, tileSize, tiles, tileset }: Chunk): void {
    this.#tileset = tileset;
    const [width, height] = [columns * tileSize.x, rows * tileSize.y];
    if (this.#extent !== `${width} ${height}`) {
      if (this.mesh) this.#meshes.remove(this.mesh);
      this.mesh = this.#meshes.add(rectangle(width, height));
      this.#extent = `${width} ${height}`;
    }
    this.#setWord(0, columns);
    this.#setWord(1, rows);
    for (let at = 0; at < columns * rows; at++) this.#setWord(HEADER + at, tiles[at] ?? EMPTY);
    this.#gpu.counts.uploadedBytes += this.#cells.upload();
  }

  hide(): void {
    if (this.mesh) this.#meshes.remove(this.mesh);
    this.mesh = undefined;
    this.#extent = '';
  }

  destroy(): void {
    this.hide();
    this.#cells.destroy();
  }

  /** Only a page that differs is uploaded, however the tiles were edited. */
  #setWord(at: number, value: number): void {
    if (this.#cells.uints[at] === value >>> 0) return;
    this.#cells.touch(at, 1);
    this.#cells.uints[at] = value;
  }

  #bind(): Bound[] | undefined {
    const image = this.#world.resource(mut(GpuImages)).get(this.#tileset, 'premultiplied');
    const filter = this.#world.resource(Images).get(this.#tileset)?.filter;
    if (!image) return undefined;
    // Whatever the image's own wrap, a tile must not blend with its far side.
    const sampler = this.#gpu.sampler({
      magFilter: filter,
      minFilter: 'linear',
      mipmapFilter: 'linear',
    });
    return [
      ['layers', image.layers],
      ['sampler', sampler],
      ['fragmentStorage', this.#cells.buffer],
    ];
  }
}

/** The GPU's side of every chunk. */
export class GpuChunks {
  readonly byEntity = new Map<Entity, GpuChunk>();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  write(entity: Entity, chunk: Chunk): void {
    const copy = this.byEntity.get(entity) ?? new GpuChunk(this.#world, entity);
    this.byEntity.set(entity, copy);
    const problem = problemWithSize(chunk);
    if (problem) {
      copy.hide();
      this.#complain(entity, problem);
    } else {
      copy.write(chunk);
      this.checkTiles(entity, chunk);
    }
  }

  /** A tile that its tileset lacks is drawn as empty. */
  checkTiles(entity: Entity, { tiles, tileset }: Chunk): void {
    const layers = this.#world.resource(Images).get(tileset)?.layers ?? Infinity;
    for (const tile of tiles) {
      const problem = problemWithTile(tile, layers);
      if (problem) return this.#complain(entity, problem);
    }
  }

  remove(entity: Entity): void {
    this.byEntity.get(entity)?.destroy();
    this.byEntity.delete(entity);
  }

  #complain(entity: Entity, problem: string): void {
    this.#world
      .resource(mut(Renderer))
      .warnOnce(`The TilemapChunk of entity ${describeEntity(entity)} ${problem}`);
  }
}
