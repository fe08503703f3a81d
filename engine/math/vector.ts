/** What 2D and 3D vectors have in common, for geometry that is the same in both. */
export interface Vector<In, Out> {
  clone(): Out;
  sub(other: In): Out;
  dot(other: In): number;
  distance(other: In): number;
  lerp(other: In, t: number): Out;
}
