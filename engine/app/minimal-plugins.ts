import { PluginGroup } from './plugin.ts';
import { TimerLoopPlugin } from './timer-loop.ts';

/** A loop and nothing else: sixty frames a second until the app exits. It runs in Node too. */
export const MinimalPlugins: PluginGroup = /* @__PURE__ */ new PluginGroup(TimerLoopPlugin);
