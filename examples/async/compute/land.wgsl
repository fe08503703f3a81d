// Sea, sand, grass, rock and snow, by height.
fn surface(in: Surface) -> Surface {
  let height = in.position.y;
  var color = mix(vec3f(0.02, 0.36, 0.6), vec3f(0.9, 0.72, 0.38), step(0.004, height));
  color = mix(color, vec3f(0.14, 0.46, 0.1), smoothstep(0.05, 0.14, height));
  color = mix(color, vec3f(0.3, 0.23, 0.2), smoothstep(0.4, 0.65, height));
  var out = in;
  out.color = vec4f(mix(color, vec3f(0.95), smoothstep(0.8, 0.9, height)), 1.0);
  return out;
}
