import { type ScheduleLabel, scheduleLabel } from '../ecs/index.ts';

/** Runs once, before the first frame. Spawn your scene here. */
export const Startup: ScheduleLabel = scheduleLabel('Startup');

/** Brings in what happened in the page since the last frame. */
export const Sense: ScheduleLabel = scheduleLabel('Sense');

/** Runs first in every frame, just after the clock has moved and input has been read. */
export const First: ScheduleLabel = scheduleLabel('First');

/** Runs every frame before {@link Update}, to prepare what the game's systems read. */
export const PreUpdate: ScheduleLabel = scheduleLabel('PreUpdate');

/**
 * Runs once for each step of `FixedTime`, between {@link PreUpdate} and {@link Update}: several
 * times in some frames, and not at all in others. Use it for what must not depend on the frame rate.
 */
export const FixedUpdate: ScheduleLabel = scheduleLabel('FixedUpdate');

/** Runs every frame. Most game logic belongs here. */
export const Update: ScheduleLabel = scheduleLabel('Update');

/** Runs every frame after {@link Update}. The engine works out global transforms here. */
export const PostUpdate: ScheduleLabel = scheduleLabel('PostUpdate');

/** Brings the page's copy of the UI up to date. */
export const Present: ScheduleLabel = scheduleLabel('Present');

/** Brings the GPU's copy of the scene up to date. */
export const Extract: ScheduleLabel = scheduleLabel('Extract');

/** Draws it. */
export const Render: ScheduleLabel = scheduleLabel('Render');

/** Runs last in every frame, after drawing. */
export const Last: ScheduleLabel = scheduleLabel('Last');
