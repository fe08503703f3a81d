export { advanceTime, runFixedSteps } from './advance.ts';
export { LoopProgress, type Progress } from './progress.ts';
export { FixedTime, RealTime, Time, VirtualTime } from './time.ts';
export { alarmOf, wake } from './wake.ts';
export { every, Timer } from './timer.ts';
