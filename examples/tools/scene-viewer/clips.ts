import {
  type AnimationClip,
  AnimationClips,
  AnimationPlayer,
  component,
  handleOf,
  listOf,
  mut,
  query,
  system,
  Time,
  f32,
  u32,
} from 'covey';

const LEAST_SECONDS = 3;

/** Clips that a model plays in turn. */
export const Playlist = component('Playlist', {
  clips: listOf(handleOf(AnimationClips)),
  next: u32(),
  secondsLeft: f32(),
});

// #region combine
/** Joins clips that move different things into one, so that they play together. */
export function combine(clips: AnimationClip[]): AnimationClip[] {
  const groups: { moved: Set<string>; clips: AnimationClip[] }[] = [];
  for (const clip of clips) {
    const keys = clip.tracks.map(({ target, property }) => `${property} ${target}`);
    let group = groups.find(({ moved }) => !keys.some((key) => moved.has(key)));
    if (!group) groups.push((group = { moved: new Set(), clips: [] }));
    for (const key of keys) group.moved.add(key);
    group.clips.push(clip);
  }
  return groups.map(({ clips }) => ({
    tracks: clips.flatMap(({ tracks }) => tracks),
    duration: Math.max(...clips.map(({ duration }) => duration)),
  }));
}
// #endregion

export const playInTurn = system(
  'playInTurn',
  {
    models: query(mut(AnimationPlayer), mut(Playlist)),
    clips: AnimationClips,
    time: Time,
  },
  ({ models, clips, time }) => {
    models.each((player, list) => {
      list.secondsLeft -= time.delta;
      const clip = list.clips[list.next];
      if (!clip || list.secondsLeft > 0) return;
      // A clip that is only a pose has no length.
      const lap = clips.get(clip)?.duration || LEAST_SECONDS;
      player.play(clip, { fade: player.clip ? 0.3 : 0 });
      list.secondsLeft = lap * Math.ceil(LEAST_SECONDS / lap);
      list.next = (list.next + 1) % list.clips.length;
    });
  },
);
