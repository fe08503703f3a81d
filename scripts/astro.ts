// Astro's own command, with telemetry off. An npm script cannot set a variable in every shell.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
// The caller's NODE_ENV would otherwise decide whether this is a development build.
process.env.NODE_ENV = process.argv[2] === 'dev' ? 'development' : 'production';

await import(new URL('bin/astro.mjs', import.meta.resolve('astro/package.json')).href);

export {};
