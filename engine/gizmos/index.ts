export { type GizmoGroup, gizmoGroup, Gizmos } from './group.ts';
export { FLOATS_A_LINE, LineList } from './line-list.ts';
export type { GizmoBounds, GizmoShape } from './outlines.ts';
export { GizmoPen } from './pen.ts';
export { GizmoPens } from './pens.ts';
export type { Place } from './place.ts';
export type { GizmoSettings } from './settings.ts';
