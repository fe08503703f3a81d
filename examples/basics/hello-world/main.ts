import { App, Startup, system } from 'covey/ecs';

// #region system
const greet = system('greet', {}, () => {
  console.log('Hello, world!');
});
// #endregion

// #region app
await new App().addSystems(Startup, greet).run();
// #endregion
