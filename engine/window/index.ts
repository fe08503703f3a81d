export { DefaultWindowPlugin, type WindowOptions, windowPlugin } from './plugin.ts';
export { type CanvasWindow, PrimaryWindow } from './window.ts';
