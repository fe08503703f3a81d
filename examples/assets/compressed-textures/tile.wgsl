// #region sample
fn surface(in: Surface) -> Surface {
  let layer = u32(in.data.x);
  var out = in;
  out.color = textureSample(patterns, patterns_sampler, in.uv, layer);
  return out;
}
// #endregion
