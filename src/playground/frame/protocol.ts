import type { Failure, LogEntry, SourceFile } from '../program.ts';

export interface ProgramStatus {
  /** `starting` lasts until there is something to show; `finished` means nothing is scheduled. */
  phase: 'starting' | 'running' | 'finished';
  /** A canvas has a picture on it. */
  drawn: boolean;
  /** It has asked for an animation frame, so pausing means something. */
  animated: boolean;
}

export interface StartMessage {
  type: 'start';
  modules: Record<string, string>;
  files: readonly SourceFile[];
  /** Frames come only from `step` messages. */
  stepped: boolean;
}

export type AssetReply = { status: number; body: Blob } | { refusal: string };

/** Sent by the page. */
export type ToFrame =
  | StartMessage
  | { type: 'pause'; paused: boolean }
  | { type: 'step'; timestamp: number }
  | { type: 'ping' }
  | { type: 'asset'; id: number; reply: AssetReply };

/** Sent by the frame. */
export type ToPage =
  | { type: 'status'; status: ProgramStatus }
  | { type: 'log'; entries: LogEntry[] }
  | { type: 'failure'; failure: Failure }
  | { type: 'stepped' }
  | { type: 'pong' }
  | { type: 'fetch'; id: number; url: string }
  | { type: 'run-shortcut' };
