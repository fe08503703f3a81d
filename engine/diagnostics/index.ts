export { type Diagnostic, diagnostic, Diagnostics } from './diagnostics.ts';
export { Log, LogFilter, type Logger, type LogLevel } from './log.ts';
export {
  DiagnosticsPlugin,
  EntityCount,
  FrameRate,
  FrameTime,
  logDiagnosticsPlugin,
} from './plugins.ts';
