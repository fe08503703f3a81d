import { expect, it } from 'vitest';
import { bool, Color, color, f32, f64, i32, shader, Vec3, vec2, vec3 } from '../../index.ts';

const source = '';

it('lays uniforms out by the alignment rules of WGSL', () => {
  const uniforms = { a: f32(1), b: vec3(), c: i32(-2), d: bool(true), e: vec2(5, 6), f: color() };
  const value = shader('S', { source, uniforms })({ b: new Vec3(2, 3, 4), f: new Color(7, 8, 9) });
  const floats = [...new Float32Array(value.uniforms.buffer)];
  expect([floats[0], ...floats.slice(4, 7), ...floats.slice(10)]).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 1,
  ]);
  expect([...new Int32Array(value.uniforms.buffer).slice(7, 9)]).toEqual([-2, 1]);
});

const Ripple = shader('Ripple', {
  source,
  uniforms: { speed: f32() },
  textures: { pattern: 'color' },
  defs: { RINGS: false },
});

it('compiles again only for other defs', () => {
  expect(Ripple({ speed: 3 }).variant).toBe(Ripple().variant);
  expect(Ripple({ RINGS: true }).variant).not.toBe(Ripple().variant);
});

it.each([
  [() => Ripple({ sped: 1 }), /'sped'. They are speed, pattern, RINGS/],
  [() => Ripple({ speed: '1' }), /Ripple.speed must be a number/],
  [() => Ripple({ pattern: 'a.png' }), /a handle from Images/],
  [() => Ripple({ RINGS: 1 }), /must be a boolean/],
  [() => shader('S', 'fn f() {}'), /needs its WGSL/],
  [() => shader('S', { source, uniform: {} }), /'uniform'/],
  [() => shader('S', { source, uniforms: { a: f64() } }), /cannot be a uniform/],
  [() => shader('S', { source, attributes: { a: 'vec5f' } }), /one of 'f32'/],
  [() => shader('S', { source, uniforms: { a: f32() }, defs: { a: 1 } }), /two inputs named 'a'/],
])('explains a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
