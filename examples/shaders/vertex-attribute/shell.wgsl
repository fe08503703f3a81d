#import covey::noise

// From 0, closed, to 1, open, in a wave that runs from pole to pole.
fn openness(centre: vec3f) -> f32 {
  return smoothstep(0.0, 1.0, sin(centre.y * 1.3 + view.time * 0.7 - 0.45));
}

// #region vertex
fn vertex(in: Vertex) -> Vertex {
  let centre = in.attributes.centre;
  let open = openness(centre);
  let lift = open * (0.1 + 0.6 * hash(centre));
  let arm = (in.position - centre) * (1.0 - 0.15 * open);

  var out = in;
  out.position = centre * (1.0 + lift) + arm;
  return out;
}
// #endregion

// #region surface
fn surface(in: Surface) -> Surface {
  let corner = in.attributes.corner;
  let to_edge = min(corner.x, min(corner.y, corner.z));
  let rim = 1.0 - smoothstep(0.03, 0.08, to_edge);

  var out = in;
  out.emissive = vec3f(1.0, 0.3, 0.03) * rim * (0.3 + openness(in.attributes.centre));
  out.color = vec4f(in.color.rgb * (1.0 - rim), 1.0);
  return out;
}
// #endregion
