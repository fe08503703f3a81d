const BLOCK = 512;

/** Downloads a plain tar archive, and gives its files by name. */
export async function openTar(url: string): Promise<Map<string, Uint8Array>> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = (at: number, length: number): string =>
    new TextDecoder().decode(bytes.subarray(at, at + length)).split('\0')[0];

  // #region entries
  const files = new Map<string, Uint8Array>();
  let at = 0;
  // Each file is a header block and then its bytes. An empty block ends them.
  while (bytes[at] !== 0) {
    const [start, size] = [at + BLOCK, parseInt(text(at + 124, 12), 8)];
    if (!text(at + 257, 6).startsWith('ustar') || !(size >= 0)) {
      throw new Error(`${url} is not a whole tar archive.`);
    }
    files.set(text(at, 100), bytes.subarray(start, start + size));
    at = start + Math.ceil(size / BLOCK) * BLOCK;
  }
  // #endregion
  return files;
}
