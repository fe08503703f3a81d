export { runTransitions } from './machine.ts';
export { type State, state } from './state.ts';
