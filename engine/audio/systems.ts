import { AssetServer } from '../asset/index.ts';
import {
  Commands,
  type Entity,
  having,
  mut,
  optional,
  query,
  resource,
  system,
} from '../ecs/index.ts';
import { GlobalTransform } from '../transform/index.ts';
import { amount, MAX_FACTOR } from './amount.ts';
import { AudioOutput, AudioPlayer, SpatialAudio, SpatialListener } from './components.ts';
import type { AudioDevice } from './device.ts';
import { type Ears, EARS_AT_ORIGIN, place } from './placement.ts';
import { Playback } from './playback.ts';
import { Sounds } from './sound.ts';

export const Mixer = resource<{
  readonly device: AudioDevice;
  readonly playbacks: Map<Entity, Playback>;
  frame: number;
}>('Mixer');

export const watchForGesture = system(
  'watchForGesture',
  { mixer: Mixer, output: mut(AudioOutput) },
  ({ mixer, output }) => {
    const { isAwaitingGesture } = mixer.device;
    if (output.awaitingGesture !== isAwaitingGesture) output.awaitingGesture = isAwaitingGesture;
  },
);

export const playSounds = system(
  'playSounds',
  {
    players: query(mut(AudioPlayer), optional(SpatialAudio), optional(GlobalTransform)),
    listeners: query(GlobalTransform, having(SpatialListener)),
    mixer: mut(Mixer),
    output: AudioOutput,
    sounds: Sounds,
    assets: AssetServer,
    commands: Commands,
  },
  ({ players, listeners, mixer, output, sounds, assets, commands }) => {
    const { device, playbacks } = mixer;
    device.setVolume(amount(output.volume, MAX_FACTOR));
    if (playbacks.size === 0 && players.count === 0) return;

    let ears: Ears = EARS_AT_ORIGIN;
    listeners.each(({ translation, xAxis }) => {
      ears = { position: translation.clone(), right: xAxis.normalize() };
    });

    const frame = ++mixer.frame;
    players.each((player, spatial, global, entity) => {
      const playback = playbacks.get(entity) ?? new Playback();
      playbacks.set(entity, playback);
      playback.seenOn = frame;

      const handle = player.sound;
      const sound = sounds.get(handle);
      const placement = spatial && global && place(global.translation, spatial, ears);
      const settings = {
        gain: amount(player.volume, MAX_FACTOR) * (placement?.gain ?? 1),
        pan: placement?.pan,
        speed: player.paused ? 0 : amount(player.speed, MAX_FACTOR),
        loop: player.loop,
      };
      const time = playback.follow(player, sound, settings, device);
      const finished = sound
        ? time === sound.duration
        : handle !== undefined && assets.state(handle) !== 'loading';

      // Writing only what differs keeps a player that is at rest out of `changed(AudioPlayer)`.
      if (player.time !== time) player.time = time;
      if (player.finished !== finished) player.finished = finished;
      const { whenDone } = player;
      if (!finished || whenDone === 'keep') return;
      commands.queue((world) => {
        if (whenDone === 'despawn') world.despawn(entity);
        // It may have gone with a parent that finished on the same frame.
        else if (world.isAlive(entity)) world.remove(entity, AudioPlayer);
      });
    });

    // Removing, despawning and disabling all come to this: the query no longer finds the player.
    for (const [entity, playback] of playbacks) {
      if (playback.seenOn === frame) continue;
      playback.stop();
      playbacks.delete(entity);
    }
  },
);
