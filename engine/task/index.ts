export type { Task, TaskContext } from './task.ts';
export { endTasks, keepAppointments, Tasks } from './tasks.ts';
