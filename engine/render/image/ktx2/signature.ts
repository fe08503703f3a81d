const SIGNATURE = '«KTX 20»\r\n\x1A\n';

export function isKtx2(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;
}
