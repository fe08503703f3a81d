export type { Task, TaskContext } from './task.ts';
export { cancelTasks, keepAppointments, Tasks } from './tasks.ts';
