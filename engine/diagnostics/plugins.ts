import { First, Last, type Plugin, plugin } from '../app/index.ts';
import { local, mut, system, World } from '../ecs/index.ts';
import { RealTime, Timer } from '../time/index.ts';
import { type Diagnostic, diagnostic, Diagnostics } from './diagnostics.ts';
import { Log } from './log.ts';

/** Real milliseconds from each frame to the next. {@link DiagnosticsPlugin} records it. */
export const FrameTime: Diagnostic = diagnostic('frame time', { unit: 'ms' });

/** Frames a second, by the average of {@link FrameTime}. {@link DiagnosticsPlugin} records it. */
export const FrameRate: Diagnostic = diagnostic('frame rate', { unit: 'fps' });

/** How many entities are alive. {@link DiagnosticsPlugin} records it. */
export const EntityCount: Diagnostic = diagnostic('entities');

const measureFrame = system('measureFrame', { world: World }, ({ world }) => {
  const diagnostics = world.resource(mut(Diagnostics));
  const { delta } = world.resource(RealTime);
  // The first frame has no frame before it.
  if (delta > 0) {
    diagnostics.record(FrameTime, delta * 1000);
    diagnostics.record(FrameRate, 1000 / (diagnostics.get(FrameTime)?.average ?? NaN));
  }
  diagnostics.record(EntityCount, world.entityCount);
});

/** Records the built-in diagnostics at the start of each frame. */
export const DiagnosticsPlugin: Plugin = plugin('Diagnostics', (app) =>
  app.addSystems(First, measureFrame),
);

/**
 * Logs every diagnostic's latest and average value, at the level `info`. It adds
 * {@link DiagnosticsPlugin} too.
 * @param options `every` is the real seconds between reports. Default 1.
 */
/* @__NO_SIDE_EFFECTS__ */
export function logDiagnosticsPlugin({ every = 1 }: { readonly every?: number } = {}): Plugin {
  const timer = local(() => new Timer(every, { repeat: true }));
  const report = system(
    'diagnostics',
    { timer, time: RealTime, diagnostics: Diagnostics, log: Log },
    ({ timer, time, diagnostics, log }) => {
      if (timer.value.tick(time.delta) === 0) return;
      for (const { diagnostic, latest, average } of diagnostics.all()) {
        const amount = (value: number): string => `${+value.toFixed(2)} ${diagnostic.unit}`.trim();
        log.info(`${diagnostic.name} ${amount(latest)} (average ${amount(average)})`);
      }
    },
  );
  return plugin('LogDiagnostics', (app) =>
    app.addPlugins(DiagnosticsPlugin).addSystems(Last, report),
  );
}
