#ifdef FOG
// The share of a surface's light that reaches the camera, then the light that the fog adds.
fn fog_at(position: vec3f) -> mat2x3f {
  let offset = position - view.position;
  let span = select(max(dot(offset, view.forward), 0.0), length(offset), view.perspective > 0.0);
  let shape = lighting.fog_shape;
  let thickness = span * shape.z;
  var kept = vec3f(exp(-thickness));
#ifdef FOG_linear
  kept = vec3f(saturate((shape.y - span) / max(shape.y - shape.x, 1e-6)));
#endif
#ifdef FOG_squared
  kept = vec3f(exp(-thickness * thickness));
#endif
  var added = 1.0 - kept;
#ifdef FOG_atmospheric
  kept = exp(-thickness * lighting.fog_extinction.rgb);
  added = 1.0 - exp(-thickness * lighting.fog_inscattering.rgb);
#endif

  var color = lighting.fog_color.rgb;
  let suns = sun_cluster();
  for (var at = clusters[suns]; at < clusters[suns + 1u]; at++) {
    let light = lights[clusters[at]];
    let towards = max(dot(-direction_to_eye(position), light.place), 1e-6);
    color += lighting.fog_glow.rgb * light.color * pow(towards, lighting.fog_glow.a);
  }
  let strength = lighting.fog_color.a;
  return mat2x3f(mix(vec3f(1.0), kept, strength), color * added * strength);
}
#endif
