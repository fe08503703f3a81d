export { OrbitController } from './controller.ts';
export { OrbitPlugin, OrbitSystems } from './plugin.ts';
