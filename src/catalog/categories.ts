/** A group of examples. Its `id` is their folder under examples/. */
export interface Category {
  id: string;
  title: string;
  blurb: string;
}

const ROWS = [
  ['basics', 'Basics', 'The smallest programs that run.'],
  ['2d', '2D', 'Shapes, sprites and tiles on a flat stage.'],
  ['3d', '3D', 'Meshes, materials and light.'],
  ['ecs', 'ECS', 'Entities, components and systems, and how their data is laid out.'],
  ['app', 'Apps', 'Plugins, logs and the loop that drives a program.'],
  ['transforms', 'Transforms', 'Where things are, which way they face and how big they are.'],
  ['camera', 'Cameras', 'Choosing what is seen, and where the picture goes.'],
  ['input', 'Input', 'Keys, pointers, fingers and gamepads.'],
  ['ui', 'User interface', 'Buttons, text and layout, built from entities.'],
  ['animation', 'Animation', 'Keyframes, skeletons and blends between them.'],
  ['assets', 'Assets', 'Getting files into a running program.'],
  ['gltf', 'glTF', 'Models and whole scenes made in other tools.'],
  ['audio', 'Audio', 'Playing sound and placing it in space.'],
  ['shaders', 'Shaders', 'Your own WGSL, from materials to compute.'],
  ['gizmos', 'Gizmos', 'Quick lines that show what a system is thinking.'],
  ['math', 'Math', 'The curves and colours under the pictures.'],
  ['window', 'Windows', 'The canvas, its size and when it is redrawn.'],
  ['async', 'Async', 'Work that takes longer than a frame.'],
  ['reflection', 'Reflection', 'Reading and changing data whose type is known only at run time.'],
  ['scene', 'Scenes', 'Saving a world and bringing it back.'],
  ['diagnostics', 'Diagnostics', 'Measuring a program while it runs.'],
  ['games', 'Games', 'Small, complete games that put the pieces together.'],
  ['tools', 'Tools', 'Programs that help you make other programs.'],
  ['stress', 'Stress tests', 'Very many of one thing, with the cost on show.'],
];

/** Every category that an example may be in, in the order the site shows them. */
export const CATEGORIES: readonly Category[] = ROWS.map(([id, title, blurb]) => ({
  id,
  title,
  blurb,
}));

/** The categories that have examples, each with its own. */
export function groupByCategory<Item extends { category: string }>(
  examples: readonly Item[],
): (Category & { examples: Item[] })[] {
  return CATEGORIES.map((category) => ({
    ...category,
    examples: examples.filter((example) => example.category === category.id),
  })).filter((group) => group.examples.length > 0);
}
