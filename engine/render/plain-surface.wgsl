fn surface(in: Surface) -> vec4f {
  return in.color;
}
