import { type Component, defineComponent, vec3, type View } from '../ecs/index.ts';
import { Mat4, type ReadonlyVec3, type Vec3 } from '../math/index.ts';

const schema = {
  /** Where the entity's own +X points in the world, scale included. */
  xAxis: vec3(1, 0, 0),
  /** The same for +Y. */
  yAxis: vec3(0, 1, 0),
  /** The same for +Z. */
  zAxis: vec3(0, 0, 1),
  /** The entity's position in the world. */
  translation: vec3(),
};

interface GlobalTransformView extends View<typeof schema> {
  /** The direction that the entity faces in the world, its own -Z, with length 1. */
  forward(): Vec3;
  /** Where a point given in the entity's own space is in the world. */
  transformPoint(point: ReadonlyVec3): Vec3;
  /** The matrix `worldFromLocal`. */
  toMatrix(): Mat4;
}

const methods: ThisType<GlobalTransformView> & Partial<GlobalTransformView> = {
  forward() {
    return this.zAxis.normalize().scale(-1);
  },
  transformPoint({ x, y, z }) {
    return this.translation
      .add(this.xAxis.scale(x))
      .add(this.yAxis.scale(y))
      .add(this.zAxis.scale(z));
  },
  toMatrix() {
    return Mat4.fromAxes(this.xAxis, this.yAxis, this.zAxis, this.translation);
  },
};

/**
 * Where an entity really is: its `Transform` combined with those of its ancestors. Every entity
 * with a `Transform` has one. The engine works it out in `PostUpdate`, so read it and leave it be.
 */
export const GlobalTransform: Component<typeof schema, GlobalTransformView, GlobalTransformView> =
  defineComponent('GlobalTransform', schema, { methods, derived: true });
