import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Blender's test exports, which are not ours to commit. */
export const SHARED = fileURLToPath(new URL('../../../shared/gltf/', import.meta.url));
export const LACKS_SHARED = !existsSync(SHARED);
export const WHY_SKIPPED = 'The Blender exports are not in ../shared/gltf.';

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

const COMPONENTS = new Map<unknown, number>([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Int16Array, 5122],
  [Uint16Array, 5123],
  [Uint32Array, 5125],
  [Float32Array, 5126],
]);
const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
const padded = (bytes: Buffer, fill = 0) =>
  Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, fill)]);

export const dataUri = (bytes: Buffer) =>
  `data:application/octet-stream;base64,${bytes.toString('base64')}`;

/** Writes a glTF, right or wrong, without the library that reads it. Each part's method returns its index. */
export class Model {
  json;
  binary = Buffer.alloc(0);

  constructor(json = {}) {
    this.json = { asset: { version: '2.0' }, ...json };
  }

  add(list: string, item: unknown): number {
    return (this.json[list] ??= []).push(item) - 1;
  }

  view(data: ArrayBufferView, more = {}) {
    const { buffer, byteOffset, byteLength } = data;
    const view = { buffer: 0, byteOffset: this.binary.length, byteLength, ...more };
    this.binary = Buffer.concat([this.binary, padded(Buffer.from(buffer, byteOffset, byteLength))]);
    (this.json.buffers ??= [{}])[0].byteLength = this.binary.length;
    return this.add('bufferViews', view);
  }

  /** A plain array is stored as floats. */
  accessor(type: keyof typeof WIDTHS, values, more = {}) {
    const data = Array.isArray(values) ? Float32Array.from(values) : values;
    const [componentType, count] = [COMPONENTS.get(data.constructor), data.length / WIDTHS[type]];
    return this.add('accessors', {
      bufferView: this.view(data),
      componentType,
      count,
      type,
      ...more,
    });
  }

  /** A triangle, unless the attributes bring positions. */
  primitive(attributes = {}, more = {}) {
    const own = 'POSITION' in attributes ? {} : { POSITION: this.accessor('VEC3', TRIANGLE) };
    return { attributes: { ...own, ...attributes }, ...more };
  }

  /** A node and a mesh, both of this name. */
  shape(name: string, primitive = this.primitive(), node = {}) {
    const mesh = this.add('meshes', { name, primitives: [primitive] });
    return this.add('nodes', { name, mesh, ...node });
  }

  /** @param image A URI, or bytes to keep in the buffer. */
  texture(image: string | Buffer, sampler?: object) {
    const place = typeof image === 'string' ? { uri: image } : { bufferView: this.view(image) };
    const source = this.add('images', place);
    return this.add('textures', { source, sampler: sampler && this.add('samplers', sampler) });
  }

  /** Each channel is a node, a path, times, an accessor of values and perhaps an interpolation. */
  clip(name: string | undefined, ...channels) {
    return this.add('animations', {
      name,
      channels: channels.map(([node, path], sampler) => ({ sampler, target: { node, path } })),
      samplers: channels.map(([, , times, output, interpolation]) => ({
        input: this.accessor('SCALAR', times),
        output,
        interpolation,
      })),
    });
  }

  gltf(uri = dataUri(this.binary)) {
    const buffers = this.json.buffers?.map?.((buffer, at) => (at ? buffer : { ...buffer, uri }));
    return Buffer.from(JSON.stringify({ ...this.json, buffers }));
  }

  glb({ before = '', fill = 0x20 } = {}) {
    const text = padded(Buffer.from(before + JSON.stringify(this.json)), fill);
    const chunks = [words(text.length), Buffer.from('JSON'), text];
    if (this.binary.length)
      chunks.push(words(this.binary.length), Buffer.from('BIN\0'), this.binary);
    const body = Buffer.concat(chunks);
    return Buffer.concat([Buffer.from('glTF'), words(2, 12 + body.length), body]);
  }
}
