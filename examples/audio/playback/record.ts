import {
  AudioOutput,
  AudioPlayer,
  Camera,
  Camera2d,
  Color,
  ColorMaterials,
  circle,
  Commands,
  gizmoGroup,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  plugin,
  query,
  Rot2,
  type Sound,
  Sounds,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const BARS = 96;
const RADIUS = 110;
const CREAM = Color.hex('#fff3d6');
const INK = Color.hex('#2b2144');

const Thick = gizmoGroup('Thick', { lineWidth: 4, onTop: true });
const Thin = gizmoGroup('Thin', { lineWidth: 1 });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const disc = (radius: number, color: Color, z: number): void => {
      commands.spawn(
        Mesh2d(meshes.add(circle(radius))),
        MeshMaterial2d(materials.add({ color })),
        Transform.fromXyz(0, 0, z),
      );
    };
    disc(RADIUS + 112, CREAM, -3);
    disc(RADIUS - 6, INK, -2);
    disc(44, Color.hex('#ff5d73'), -1);
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#ffc857') }),
      Orthographic({ minWidth: 470, minHeight: 520 }),
      Transform.fromXyz(0, -14),
    );
  },
);

/** A point that is a share of a turn clockwise from the top. */
const around = (share: number, radius: number): Vec2 =>
  new Rot2(-share * 2 * Math.PI).rotate(new Vec2(0, radius));

// #region peak
/** The loudest sample in one bar's slice of a sound. */
function peak({ channels: [samples] }: Sound, bar: number): number {
  const size = samples.length / BARS;
  let most = 0;
  for (let at = Math.floor(bar * size); at < (bar + 1) * size; at += 8) {
    most = Math.max(most, Math.abs(samples[at]));
  }
  return most;
}
// #endregion

const draw = system(
  'draw',
  {
    players: query(AudioPlayer),
    sounds: Sounds,
    output: AudioOutput,
    time: Time,
    thick: Thick,
    thin: Thin,
  },
  ({ players, sounds, output, time, thick, thin }) => {
    for (let groove = 54; groove < RADIUS - 10; groove += 9) {
      thin.circle(Vec2.ZERO, groove, Color.hex('#6a5c94'));
    }

    players.each((player) => {
      const sound = sounds.get(player.sound);
      if (!sound) return;
      const played = player.time / sound.duration;
      if (player.whenDone === 'despawn') {
        thick.circle(Vec2.ZERO, RADIUS + 112 + played * 300, CREAM);
        return;
      }

      // While the sound's own clock stands still, the bars sway by the game's.
      const isStill = output.awaitingGesture || player.paused;
      for (let bar = 0; bar < BARS; bar++) {
        const share = bar / BARS;
        const swell = isStill
          ? 0.1 + 0.1 * Math.sin(share * 6 * Math.PI - time.elapsed * 3)
          : 0.5 * Math.exp(-14 * ((played - share + 1) % 1));
        const length = 4 + 170 * peak(sound, bar) * player.volume * (1 + swell);
        const color = Color.oklch(
          0.62,
          0.2,
          320 + 75 * Math.cos(share * 2 * Math.PI),
        );
        thick.line(around(share, RADIUS), around(share, RADIUS + length), color);
      }
      thick.arrow(around(played, 52), around(played, RADIUS - 12), CREAM, {
        tipLength: 16,
      });

      if (isStill) {
        const size = 22 + 3 * Math.sin(time.elapsed * 4);
        const corners = [3, 7, 11].map((hour) => around(hour / 12, size));
        thick.strip(corners, CREAM, { closed: true });
      } else {
        thick.circle(
          Vec2.ZERO,
          6 + 40 * peak(sound, Math.floor(played * BARS) % BARS),
          CREAM,
        );
      }
    });
  },
);

/** Draws the music as a ring of bars around a record, and each chime as a ripple. */
export const RecordPlugin = plugin('Record', (app) =>
  app.addSystems(Startup, setup).addSystems(Update, draw),
);
