export { advanceTime, Time } from './time.ts';
