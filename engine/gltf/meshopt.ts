import { MeshoptDecoder } from 'meshoptimizer/decoder';

/** In a module of its own, since importing the decoder compiles its WebAssembly. */
export async function loadDecoder(): Promise<unknown> {
  await MeshoptDecoder.ready;
  return MeshoptDecoder;
}
