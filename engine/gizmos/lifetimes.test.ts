import { expect, it } from 'vitest';
import { App, FixedUpdate, Last, Render, Startup, Update } from '../app/index.ts';
import { mut, system, World } from '../ecs/index.ts';
import { Vec2 } from '../math/index.ts';
import { FixedTime } from '../time/index.ts';
import { gizmoGroup, GizmoPens, Gizmos, LineList } from './index.ts';

/** Draws one line, which is known by the x of its start. */
const mark = (label: () => number, group = Gizmos) =>
  system('mark', { gizmos: group }, ({ gizmos }) => gizmos.line(new Vec2(label(), 0), Vec2.Y));

const penOf = (world: World, group = Gizmos) =>
  world.runSystem(system('take', { gizmos: group }, ({ gizmos }) => gizmos));

const marksIn = (world: World) =>
  world
    .resource(GizmoPens)
    .visible()
    .flatMap(({ lines }) => Array.from({ length: lines.count }, (_, at) => lines.floats[at * 10]));

/** An app with steps of 1/16 s, and a function that runs a frame and returns what it showed. */
function rendered() {
  let shown: number[];
  const render = system('render', { world: World }, ({ world }) => {
    shown = marksIn(world);
    world.resource(GizmoPens).afterRender();
  });
  const app = new App().insertResource(FixedTime({ step: 1 / 16 })).addSystems(Render, render);
  const frame = (steps = 0) => {
    app.update(steps / 16);
    return shown;
  };
  return { app, frame };
}

it('shows a line in the next render, and only that one', () => {
  const { app, frame } = rendered();
  let [updates, lasts] = [10, 20];
  app.addSystems(
    Startup,
    mark(() => 1),
  );
  app.addSystems(
    Update,
    mark(() => updates++),
  );
  app.addSystems(
    Last,
    mark(() => lasts++),
  );
  expect([frame(), frame(), frame()]).toEqual([
    [1, 10],
    [20, 11],
    [21, 12],
  ]);
});

it("keeps the last fixed step's lines until another step begins", () => {
  const { app, frame } = rendered();
  let [steps, isDrawing] = [0, true];
  app.addSystems(FixedUpdate, mark(() => ++steps).runIf(system('on', {}, () => isDrawing)));
  expect([frame(1), frame(), frame(3), frame()]).toEqual([[1], [1], [4], [4]]);
  isDrawing = false;
  expect([frame(), frame(1)]).toEqual([[4], []]);
});

it('goes back to frame lines after a fixed step throws', () => {
  const { app, frame } = rendered();
  app.addSystems(
    FixedUpdate,
    system('fail', {}, () => {
      throw new Error('Oh');
    }),
  );
  expect(() => frame(1)).toThrow('Oh');
  app.world.runSystem(mark(() => 1));
  expect([frame(), frame()]).toEqual([[1], []]);
});

it('does not pile lines up when nothing renders', () => {
  const app = new App();
  for (const label of [FixedUpdate, Update, Last])
    app.addSystems(
      label,
      mark(() => 1),
    );
  for (let frame = 0; frame < 200; frame++) app.update(1 / 30);
  expect(marksIn(app.world)).toHaveLength(3);
});

it('hides a group that is off, with what it had kept, and leaves the others', () => {
  const { app, frame } = rendered();
  const Paths = gizmoGroup('Paths');
  app
    .addSystems(
      FixedUpdate,
      mark(() => 1, Paths),
    )
    .addSystems(
      Update,
      mark(() => 2),
    );
  expect(frame(1).sort()).toEqual([1, 2]);
  penOf(app.world, Paths).enabled = false;
  expect(frame()).toEqual([2]);
});

it('shares one pen for each group in each world, with no ambiguity', () => {
  const Paths = gizmoGroup('Paths', { lineWidth: 5, onTop: true, layers: [1, 2] });
  const app = new App().addSystems(
    Update,
    mark(() => 1),
    mark(() => 2),
  );
  const pen = penOf(app.world, Paths);
  expect(app.ambiguities()).toEqual([]);
  expect(penOf(app.world, Paths)).toBe(pen);
  expect([pen.enabled, pen.lineWidth, pen.onTop, pen.layers]).toEqual([true, 5, true, [1, 2]]);
  pen.lineWidth = 9;
  expect(penOf(new World(), Paths).lineWidth).toBe(5);
  const { enabled, lineWidth, onTop, layers } = penOf(app.world);
  expect([enabled, lineWidth, onTop, layers]).toEqual([true, 2, false, [0]]);
});

it('still draws after the resources are cleared', () => {
  const { app, frame } = rendered();
  app.addSystems(
    Update,
    mark(() => 1),
  );
  frame();
  app.world.clearResources();
  app.world.resource(mut(FixedTime)).step = 1 / 16;
  expect([frame(), frame()]).toEqual([[1], [1]]);
});

it('refuses bad settings, given or written', () => {
  expect(() => gizmoGroup({})).toThrow('The first argument is a name');
  expect(() => gizmoGroup('A', { width: 1 })).toThrow("no setting 'width'. It has enabled, lineW");
  expect(() => gizmoGroup('A', { layers: [0.5] })).toThrow('for layers, but got [0.5]');
  expect(() => gizmoGroup('A', 3)).toThrow('takes settings');
  const pen = penOf(new World());
  expect(() => (pen.lineWidth = NaN)).toThrow('for lineWidth, but got NaN');
  expect(() => (pen.layers = 1)).toThrow('an array of whole numbers');
  expect(() => (pen.enabled = 'no')).toThrow('true or false');
  expect(() => (pen.width = 1)).toThrow('width');
});

it('grows a list without loss, and gives each of its contents a new version', () => {
  const lines = new LineList();
  const versions = [lines.version];
  for (const count of [1, 1000]) {
    lines.clear();
    if (count > 1) versions.push(lines.version);
    for (let at = 0; at < count; at++) {
      lines.add(new Vec2(at, 0), Vec2.Y, { r: 1, g: 1, b: 1, a: 1 });
      versions.push(lines.version);
    }
  }
  expect(new Set(versions).size).toBe(versions.length);
  for (let at = 0; at < 1000; at++) expect(lines.floats[at * 10]).toBe(at);
  lines.clear();
  const { version } = lines;
  lines.clear();
  expect(lines.version).toBe(version);
});
