import { type Plugin, plugin, Present, Sense } from '../app/index.ts';
import { assetEvents } from '../asset/index.ts';
import {
  added,
  changed,
  ChildOf,
  type Component,
  type Entity,
  having,
  mut,
  or,
  param,
  type Param,
  query,
  removed,
  system,
  World,
} from '../ecs/index.ts';
import {
  Interaction,
  Pickable,
  PickingPlugin,
  PickingSystems,
  Provided,
} from '../picking/index.ts';
import { Images, InheritedVisibility, Visibility } from '../render/index.ts';
import { FontPlugin, Fonts } from '../text/index.ts';
import { Listener } from './listen.ts';
import { measureNodes, placePortals, syncScroll } from './measure.ts';
import {
  Accessible,
  ComputedNode,
  GlobalZIndex,
  Node,
  ScrollPosition,
  UiScale,
  UiTransform,
} from './node.ts';
import { BoxShadow, Gradient, ImageNode } from './paint.ts';
import { Text, TextShadow, TextSpan, TextStyle } from './text.ts';
import { Tree } from './tree.ts';
import { Button, Checkbox, Choice, ColorPicker, FilePicker, Slider, TextField } from './widgets.ts';

/** Those whose values show in an element. */
// prettier-ignore
const SHOWN: readonly Component[] = [
  Node, Text, TextSpan, TextStyle, TextShadow, Gradient, BoxShadow, ImageNode, UiTransform, GlobalZIndex,
  Accessible, Button, Checkbox, Slider, Choice, ColorPicker, FilePicker, TextField, Pickable, Visibility, InheritedVisibility, ChildOf,
];

const isUi = /* @__PURE__ */ or(having(Node), having(TextSpan));

/* @__NO_SIDE_EFFECTS__ */
function losses(): Param<(readonly Entity[])[]> {
  const logs = [...SHOWN, Interaction].map((type) => [type.name, removed(type)] as const);
  return param(Object.fromEntries(logs), Object.values);
}

const hearUi = system('hearUi', { world: World, listener: mut(Listener) }, ({ listener }) =>
  listener.deliver(),
);

const showUi = system(
  'showUi',
  {
    world: World,
    tree: mut(Tree),
    listener: mut(Listener),
    scale: UiScale,
    all: query(isUi),
    edited: query(isUi, or(added(Interaction), ...SHOWN.map((type) => changed(type)))),
    moved: query(isUi, changed(ChildOf)),
    stripped: losses(),
    pictures: query(having(Node, ImageNode)),
    lettered: query(isUi, having(TextStyle)),
    measured: query(having(Node), or(having(ComputedNode), having(ScrollPosition))),
    images: assetEvents(Images),
    fonts: assetEvents(Fonts),
  },
  ({ world, tree, listener, scale, all, edited, moved, stripped, ...rest }) => {
    const { pictures, lettered, measured, images, fonts } = rest;
    const dirty = new Set([...edited, ...(fonts.length > 0 ? lettered : [])].flat());
    for (const list of stripped)
      for (const entity of list) if (tree.elements.has(entity)) dirty.add(entity);
    for (const entity of dirty) {
      if (all.get(entity)) tree.update(entity);
      else tree.drop(entity);
    }
    // One that is disabled leaves the queries without a word.
    if (tree.elements.size !== all.count)
      for (const entity of tree.elements.keys()) if (!all.get(entity)) tree.drop(entity);
    if (moved.count > 0) tree.markStale();
    if (images.length > 0) pictures.each((entity) => tree.elements.get(entity)?.showImage(world));
    tree.arrange();
    if (tree.layers.size === 0) return;

    for (const layer of tree.layers.values()) layer.fit(scale);
    const watched = [...measured].flatMap(([entity]) => tree.elements.get(entity) ?? []);
    for (const element of watched) syncScroll(world, element);
    placePortals(world, tree);
    measureNodes(world, tree, watched);
    listener.focus.apply();
  },
);

/**
 * Shows every {@link Node} over its window's canvas, and adds `PickingPlugin`. `DefaultPlugins` includes
 * it. The 2D and 3D groups do not, so that an app with no UI ships none.
 *
 * @example
 * new App().addPlugins(Plugins3d, UiPlugin);
 */
export const UiPlugin: Plugin = plugin('Ui', (app) => {
  app.world.resource(mut(Provided)).add('UiPlugin');
  app
    .addPlugins(PickingPlugin, FontPlugin)
    .addSystems(Sense, hearUi.after(PickingSystems))
    .addSystems(Present, showUi);
});
