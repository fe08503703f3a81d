import { ENTRY_FILE, OWN_PREFIX } from '../program.ts';

function addScript(type: string, text: string): void {
  document.head.append(Object.assign(document.createElement('script'), { type, text }));
}

export function moduleUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

const addresses: Record<string, string> = {};

/** Makes `modules` importable by name, and gives the address of each module so far. */
export function registerModules(modules: Record<string, string>): Record<string, string> {
  const imports: Record<string, string> = {};
  for (const [name, code] of Object.entries(modules)) imports[name] = moduleUrl(code);
  addScript('importmap', JSON.stringify({ imports }));
  return Object.assign(addresses, imports);
}

/** Runs main.ts, and resolves when it reaches its end. Errors go to the window's error event. */
export function runEntryModule(): Promise<unknown> {
  // Unlike a rejected import(), a script's error event says where a syntax error is.
  addScript('module', `import '${OWN_PREFIX}${ENTRY_FILE}'; dispatchEvent(new Event('entryend'));`);
  return new Promise((resolve) => addEventListener('entryend', resolve, { once: true }));
}
