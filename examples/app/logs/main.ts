import { App, chain, Log, LogFilter, mut, system, Update } from 'covey/ecs';

// #region levels
const steer = system('steer', { log: Log }, ({ log }) => {
  log.trace('rudder at 4.02 degrees');
  log.debug('turning to port');
  log.info('on course');
});
// #endregion

// #region once
const pump = system('pump', { log: Log }, ({ log }) => {
  log.debug('12 litres out');
  log.once.warn('the hull is leaking');
});
// #endregion

const app = new App().addSystems(Update, chain(steer, pump));

// #region default
console.log('Frame 1, with the default filter');
app.update();
// #endregion

// #region level
console.log('Frame 2, from debug up');
app.world.resource(mut(LogFilter)).level = 'debug';
app.update();
// #endregion

// #region systems
console.log('Frame 3, with only the pump');
app.insertResource(LogFilter({ level: 'off', systems: { pump: 'trace' } }));
app.update();
// #endregion
