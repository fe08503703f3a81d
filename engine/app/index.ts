export { App, type Runner } from './app.ts';
export { AppExit, ExitStatus } from './exit.ts';
export { MinimalPlugins } from './minimal-plugins.ts';
export { type Plugin, plugin, PluginGroup, type PluginSteps } from './plugin.ts';
export {
  Extract,
  First,
  FixedUpdate,
  Last,
  PostUpdate,
  Present,
  PreUpdate,
  Render,
  Sense,
  Startup,
  Update,
} from './schedules.ts';
