import {
  App,
  DefaultPlugins,
  MinimalPlugins,
  Plugins2d,
  Plugins3d,
  Startup,
  system,
  Update,
} from 'covey';

// #region bare
const start = system('start', {}, () => console.log('  Startup ran'));
const frame = system('frame', {}, () => console.log('  Update ran'));

console.log('With no plugins:');
await new App().addSystems(Startup, start).addSystems(Update, frame).run();
console.log('  and the app ended');
// #endregion

// #region groups
const groups = { MinimalPlugins, Plugins2d, Plugins3d, DefaultPlugins };

console.log('What each group adds:');
for (const [name, group] of Object.entries(groups)) {
  const app = new App().addPlugins(group);
  console.log(`  ${name.padEnd(16)}${app.pluginNames.join(' ')}`);
}
// #endregion
