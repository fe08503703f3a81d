// Runs in the program's frame, and only while the inspector is open. It uses the public API alone.
import { App, ChildOf, type Entity, Redraw, World } from 'covey';
import type { Looking, Report, ToAgent, ToPanel } from '../protocol.ts';
import { watchClicks } from './clicks.ts';
import { Conductor } from './conductor.ts';
import { EntityList } from './entity-list.ts';
import { componentSections, edit, resourceSections } from './sections.ts';

const MOST_TABLES = 300;

interface Subject {
  readonly world: World;
  readonly list: EntityList;
  app?: App;
  conductor?: Conductor;
}

class Agent {
  readonly #port: MessagePort;
  readonly #made: readonly object[];
  readonly #subjects = new Map<World, Subject>();
  readonly #closing = new AbortController();
  #current: Subject | undefined;
  #pace = { paused: false, speed: 1 };

  constructor(port: MessagePort, made: readonly object[]) {
    this.#port = port;
    this.#made = made;
    port.onmessage = ({ data }: MessageEvent<ToAgent>) => this.#obey(data);
    const running = (): World[] =>
      this.#all().flatMap(({ world, app }) => (app && !app.isExiting ? world : []));
    watchClicks(running, (world, entity) => this.#reveal(world, entity), this.#closing.signal);
  }

  /** Apps come first, since theirs is the world that the reader sees. */
  #all(): Subject[] {
    const apps = this.#made.filter((made) => made instanceof App);
    for (const world of this.#made.filter((made) => made instanceof World)) {
      const subject = this.#subjects.get(world) ?? { world, list: new EntityList(world) };
      this.#subjects.set(world, subject);
      subject.app ??= apps.find((app) => app.world === world);
      if (subject.app)
        Object.assign((subject.conductor ??= new Conductor(subject.app)), this.#pace);
    }
    return [...this.#subjects.values()].sort((a, b) => +!a.app - +!b.app);
  }

  #obey(message: ToAgent): void {
    const { world, app, conductor } = this.#current ?? {};
    const isLive = app && !app.isExiting;
    switch (message.type) {
      case 'look':
        return this.#send(this.#report(message.looking));
      case 'pace':
        this.#pace = { paused: message.paused, speed: message.speed };
        return void this.#all();
      case 'step':
        return isLive ? conductor?.step() : undefined;
      case 'close':
        this.#closing.abort();
        for (const subject of this.#all()) subject.conductor?.release();
        return this.#port.close();
      case 'switch':
        Object.assign(app?.systems()[message.index] ?? {}, { enabled: message.enabled });
        break;
      case 'edit':
        try {
          if (world) edit(world, message.owner, message.path, message.text);
        } catch (error) {
          return this.#send({ type: 'refused', reason: (error as Error).message });
        }
    }
    if (isLive && this.#pace.paused) conductor?.redraw();
    if (world?.hasResource(Redraw)) world.resource(Redraw).request();
  }

  #report(looking: Looking): Report {
    const all = this.#all();
    const subject = (this.#current = all[looking.world] ?? all.at(0));
    const worlds = all.map(({ app }, at) => `${app ? 'App' : 'World'} ${at + 1}`);
    const report: Report = { type: 'report', worlds, isLive: subject?.app?.isExiting === false };
    for (const other of all)
      if (other !== subject || looking.tab !== 'systems') other.conductor?.stopTiming();
    if (!subject) return report;
    const { world, list, conductor } = subject;
    const { tab, filter, expanded, first, count, folded } = looking;
    if (tab === 'systems') return { ...report, systems: conductor?.report() ?? [] };
    if (tab === 'resources') return { ...report, sections: resourceSections(world, folded) };
    if (tab === 'tables') {
      const tables = world
        .tables()
        .map(({ entities, ...table }) => ({ ...table, count: entities.length }));
      return { ...report, tables: tables.sort((a, b) => b.count - a.count).slice(0, MOST_TABLES) };
    }
    list.update(filter, expanded);
    const selected = looking.selected as Entity | undefined;
    const title =
      selected &&
      `${list.labelOf(selected)}${world.isAlive(selected) ? '' : ' has been despawned'}`;
    return {
      ...report,
      entities: {
        total: list.total,
        first,
        rows: list.rows(first, count),
        title: title || undefined,
      },
      sections: selected ? componentSections(world, selected, folded) : [],
    };
  }

  #reveal(world: World, entity: Entity): void {
    const all = this.#all();
    const at = all.findIndex((subject) => subject.world === world);
    const ancestors: Entity[] = [];
    for (let up = world.get(entity, ChildOf); up; up = world.get(up.target, ChildOf))
      ancestors.push(up.target);
    all[at].list.update('', ancestors);
    this.#send({
      type: 'picked',
      world: at,
      entity,
      ancestors,
      index: all[at].list.indexOf(entity),
    });
  }

  #send(message: ToPanel): void {
    this.#port.postMessage(JSON.stringify(message));
  }
}

export function connect(port: MessagePort, made: readonly object[]): void {
  new Agent(port, made);
}
