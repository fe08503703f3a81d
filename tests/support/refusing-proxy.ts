import { type AddressInfo, createServer } from 'node:net';

/** A proxy on loopback that hangs up on every request. */
export async function startRefusingProxy() {
  const server = createServer((socket) => socket.destroy());
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
