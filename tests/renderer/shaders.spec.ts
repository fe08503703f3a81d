import { about, expect, test } from './from-above.ts';

test('a material’s shader gets its uniforms, textures, defs, attributes and instance data', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, kept, meshes, materials, ...c }) => {
    kept.Own = c.shader('Own', {
      source: `#import covey::color
        const Varyings = 1.0; // The engine has this name too.
        fn fragment(in: Surface) -> vec4f {
        #ifdef PATTERN
          return textureSample(pattern, pattern_sampler, in.uv) * #{GAIN};
        #else
          return vec4f(from_srgb(vec3f(uniforms.offset.y * uniforms.gain, in.attributes.heat.y, in.data.z)), Varyings);
        #endif
        }`,
      uniforms: { gain: c.f32(0.5), offset: c.vec3() },
      textures: { pattern: 'color' },
      defs: { PATTERN: false, GAIN: 0 },
      attributes: { heat: 'vec2f' },
    });
    const mesh = c.Mesh3d(
      meshes.add(
        c
          .plane(2, 2)
          .with({ attributes: { other: [9, 9, 9, 9], heat: Array(4).fill([0, 0.4]).flat() } }),
      ),
    );
    kept.plain = materials.add({ shader: kept.Own({ offset: new c.Vec3(0, 0.4, 0) }) });
    for (const z of [0, 1])
      world.spawn(mesh, c.MeshMaterial3d(kept.plain), c.InstanceData({ z }), kept.at(-3, 0, z * 3));
    world.spawn(
      mesh,
      kept.made({
        shader: kept.Own({ PATTERN: true, GAIN: 1, pattern: kept.strip([124, 144, 255, 255]) }),
      }),
    );
  });
  expect([shot.hex(20, 50), shot.hex(20, 80), shot.hex(50, 50), shot.drawCalls]).toEqual([
    '#336600',
    '#3366ff',
    '#7c90ff',
    2,
  ]);

  const compiles = await scene.run(({ app, kept, materials, gpu, Vec3 }) => {
    materials.set(kept.plain, { shader: kept.Own({ offset: new Vec3(0, 1, 0), gain: 1 }) });
    return gpu.count(() => app.update(0)).createShaderModule;
  });
  expect([compiles, (await scene.frame()).hex(20, 50)]).toEqual([0, '#ff6600']);
});

test('a vertex function moves the shadow too, and is never culled', async ({ scene }) => {
  const shot = await scene.compiledFrame(({ world, kept, ...c }) => {
    const source = `#import covey::lighting
      fn vertex(in: Vertex) -> Vertex { var out = in; out.position.x -= 100.0; return out; }
      fn surface(in: Surface) -> Surface { var out = in; out.color = vec4f(0, 1, 0, 1); return out; }
      fn fragment(in: Surface) -> vec4f { return vec4f(shade(in).grb, 1.0); }`;
    world.spawn(kept.floor);
    world.spawn(
      kept.tile,
      kept.made({ shader: c.shader('Away', { source })() }),
      kept.at(100, 3, 0),
    );
    world.spawn(
      c.DirectionalLight({ shadows: true, cascades: 1 }),
      kept.at(-1, 1, 0).lookingAt(c.Vec3.ZERO),
    );
  });
  expect(shot.rgb(50, 50)[0]).toBeGreaterThan(shot.rgb(50, 50)[1] + 120);
  expect(shot.rgb(80, 50)[0]).toBeLessThan(shot.rgb(20, 50)[0] - 100);
});

test('a broken shader reports its own line once, while everything else is drawn', async ({
  scene,
}) => {
  const broken = [
    [
      '\uFEFF#import covey::noise\r\n\r\nfn surface(in: Surface) -> Surface {\r\n  return nonsense;\r\n}',
      /line 4: .*nonsense/,
    ],
    ['\n#import covey::nothing', /line 2: there is no module 'covey::nothing'/],
    ['fn main() {}', /line 1: it must define fn vertex/],
    [
      '\n\nfn surface(in: Surface) -> vec4f { return in.color; }',
      /line 3: .*It must be fn surface\(in: Surface\) -> Surface/s,
    ],
    ['\nfn surface(in: Surface) -> Surface { return in;', /line 2: /],
    [
      'fn surface(in: Surface) -> Surface { return in; }',
      /failed: it reads the attribute 'heat' as f32, but a mesh has no such/,
    ],
  ] as const;
  const shot = await scene.compiledFrame(
    ({ world, kept, ...c }, sources) => {
      sources.forEach((source, at) => {
        const Own = c.shader(`Own${at}`, { source, attributes: at === 5 ? { heat: 'f32' } : {} });
        world.spawn(kept.cube, kept.made({ shader: Own(), unlit: true }), kept.at(at - 3, 0, 0));
      });
      const Post = c.shader('Post', { source: '\nfn fragment(in: Pixel) -> vec4f { return 1; }' });
      const Work = c.shader('Work', {
        source: '@compute @workgroup_size(1)\nfn main() { oops(); }',
        defs: { AGAIN: false },
      });
      const node = c.system('node', { view: c.RenderView }, ({ view }) => [
        view.postProcess(Post()),
        view.compute(Work(), 1),
        view.compute(Work({ AGAIN: true }), 1),
      ]);
      world.insert(kept.camera, c.RenderGraph({ display: [node] }), c.NormalPrepass);
    },
    broken.map(([source]) => source),
  );
  expect(broken.map((_, at) => shot.hex(20 + at * 10, 50))).toEqual(Array(6).fill('#ffffff'));
  await scene.frame();
  const expected = [
    ...broken.map(([, message]) => message),
    /Post failed at line 2/,
    /Work failed at line 2: .*oops/,
  ];
  expect(scene.complaints.splice(0).sort()).toEqual(
    expected.map((message) => expect.stringMatching(message)),
  );
});

test('post-processing runs in order for its own camera, and reads the prepass', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, kept, ...c }) => {
    const effect = (name, body) => {
      const Effect = c.shader(name, {
        source: `#import covey::prepass\n#import covey::color\nfn fragment(in: Pixel) -> vec4f { return ${body}; }`,
      });
      return c.system(name, { view: c.RenderView }, ({ view }) => view.postProcess(Effect()));
    };
    const inspect = effect(
      'Inspect',
      'vec4f(from_srgb(vec3f(prepass_depth(in.uv) / 51.0, prepass_normal(in.uv).y, prepass_position(in.uv).y / 5.0)), 1.0)',
    );
    world.insert(
      kept.camera,
      c.NormalPrepass,
      c.RenderGraph({ display: [effect('Swap', 'in.color.bgra')], hdr: [inspect] }),
    );
    world.spawn(kept.floor, kept.paint('#ff0000'), kept.at(0, 1, 0));
    world.spawn(kept.above, c.Camera({ order: 1 }), c.Viewport({ x: 0.8 }));
  });
  expect([shot.rgb(30, 50), shot.hex(90, 50)]).toEqual([about([51, 255, 95]), '#ff0000']);
});

test('a compute node feeds an image back into itself, and raw nodes share the pass', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, kept, images, ...c }) => {
    const Count = c.shader('Count', {
      source: `@compute @workgroup_size(2, 2) fn main(@builtin(global_invocation_id) id: vec3u) {
        textureStore(next, id.xy, textureLoad(last, id.xy, 0) + vec4f(f32(id.x), f32(id.y), uniforms.step, 0.0));
      }`,
      uniforms: { step: c.f32() },
      textures: { last: 'data', next: 'output' },
    });
    const image = (kept.image = images.add({ width: 3, height: 2 }));
    kept.runs = 0;
    const count = c.system('count', { view: c.RenderView }, ({ view }) => {
      if (
        kept.runs < 2 &&
        view.compute(Count({ last: image, next: image, step: 5 }), view.texture(image).width / 2)
      )
        kept.runs++;
      kept.buffer ??= view.device.createBuffer({
        size: 8,
        usage: GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST,
      });
      view.device.queue.writeBuffer(kept.buffer, 0, Uint32Array.of(view.width, view.samples));
    });
    const raw = c.system('raw', { view: c.RenderView }, ({ view }) => {
      const module = view.device.createShaderModule({
        code: `@vertex fn v(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return vec4f(f32(i & 1u), f32(i >> 1u), 0, 1); }
          @fragment fn f() -> @location(0) vec4f { return vec4f(0, 1, 0, 1); }`,
      });
      const depthStencil = {
        format: view.depthFormat,
        depthCompare: 'always',
        depthWriteEnabled: false,
      };
      const fragment = { module, targets: [{ format: view.format }] };
      view.pass.setPipeline(
        view.device.createRenderPipeline({
          layout: 'auto',
          vertex: { module },
          fragment,
          depthStencil,
          multisample: { count: view.samples },
        }),
      );
      view.pass.draw(3);
    });
    world.despawn(kept.camera);
    world.spawn(c.Camera, c.RenderGraph({ start: [count], opaque: [raw] }));
  });
  expect([shot.hex(60, 40), shot.hex(40, 40)]).toEqual(['#00ff00', '#1b1e2b']);
  const read = await scene.run(async ({ app, world, kept, Readback }) => {
    const readback = world.resource(Readback);
    const answers = Promise.all([readback.image(kept.image), readback.buffer(kept.buffer)]);
    app.update(0);
    const [{ data }, bytes] = await answers;
    return [[...data.slice(-4)], [...new Uint32Array(bytes)]];
  });
  expect(read).toEqual([
    [4, 2, 10, 0],
    [100, 4],
  ]);
});

test('a node in the wrong place is explained, and the next frame is whole', async ({ scene }) => {
  const messages = await scene.run(({ app, world, kept, ...c }) => {
    const Own = c.shader('Own', { source: '', textures: { next: 'output' } });
    const attempt = (stage, use) => {
      const node = c.system('node', { view: c.RenderView }, ({ view }) => use(view));
      try {
        if (!stage) return world.runSystem(node);
        world.insert(kept.camera, c.RenderGraph({ [stage]: [node] }));
        app.update(0);
      } catch (error) {
        return error.message;
      }
    };
    world.spawn(kept.cube, kept.paint('#ff0000'));
    return [
      attempt(undefined, () => {}),
      attempt('opaque', (view) => view.postProcess(Own())),
      attempt('hdr', (view) => view.postProcess(Own)),
      attempt('start', (view) => view.compute(Own({ next: kept.strip([0, 0, 0, 0]) }), 1)),
    ];
  });
  expect(messages).toEqual(
    [
      /List this system in a RenderGraph/,
      /under hdr or display/,
      /such as Own\(\)/,
      /blank image/,
    ].map(expect.stringMatching),
  );
  const shot = await scene.frame(({ world, kept, RenderGraph }) =>
    world.remove(kept.camera, RenderGraph),
  );
  expect(shot.hex(50, 50)).toBe('#ff0000');
});

test('a material that uses everything at once fits in WebGPU’s default limits', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, kept, meshes, ...c }) => {
    const names = [...'abcd'];
    const each = (name, value) => Object.fromEntries(names.map((key) => [name + key, value]));
    const terms = names.map(
      (key) => `textureSample(t${key}, t${key}_sampler, in.uv) * in.attributes.a${key}`,
    );
    const All = c.shader('All', {
      source: `#import covey::prepass
        fn surface(in: Surface) -> Surface {
          var out = in;
          out.emissive = (${terms.join(' * ')}).rgb * uniforms.glow.rgb * prepass_normal(in.screen_uv).y;
          return out;
        }`,
      uniforms: { glow: c.color(new c.Color(0, 9, 0)) },
      textures: each('t', 'color'),
      attributes: each('a', 'vec4f'),
    });
    const [ones, image] = [Array(16).fill(1), kept.strip([255, 255, 255, 255])];
    const maps = ['baseColor', 'metallicRoughness', 'occlusion', 'emissive'].map((name) => [
      `${name}Map`,
      image,
    ]);
    const material = {
      ...Object.fromEntries(maps),
      normalMap: kept.strip([128, 128, 255, 255]),
      baseColor: c.Color.BLACK,
    };
    world.spawn(
      c.Mesh3d(
        meshes.add(
          c.plane(4, 4).with({ colors: ones, tangents: ones, attributes: each('a', ones) }),
        ),
      ),
      kept.made({ ...material, alphaMode: 'mask', shader: All(each('t', image)) }),
      c.VisibilityRange({ end: 99 }),
      c.Wireframe,
    );
    world.spawn(c.SpotLight({ shadows: true }), kept.at(0, 3, 0));
    world.insert(
      kept.camera,
      c.NormalPrepass,
      c.Fog({ density: 0 }),
      c.EnvironmentLight({ image, intensity: 0 }),
      c.GpuCulling,
    );
  });
  expect(shot.rgb(60, 50)).toEqual(about([0, 255, 0], 9));
});

test('what a fragment function cuts away casts no shadow, and a new light does not blink it', async ({
  scene,
}) => {
  const shot = await scene.compiledFrame(({ world, kept, ...c }) => {
    const source = `#import covey::lighting
      fn fragment(in: Surface) -> vec4f { return vec4f(shade(in).r, 0.0, 0.0, step(0.5, in.uv.y)); }`;
    world.spawn(kept.floor);
    world.spawn(
      kept.tile,
      kept.made({ shader: c.shader('Half', { source })(), alphaMode: 'mask' }),
      kept.at(0, 3, 0),
    );
    world.spawn(
      c.DirectionalLight({ shadows: true, cascades: 1 }),
      kept.at(-1, 1, 0).lookingAt(c.Vec3.ZERO),
    );
  });
  expect(shot.rgb(80, 56)[0]).toBeLessThan(shot.rgb(80, 44)[0] - 100);
  const lit = await scene.frame(({ world, kept, PointLight }) =>
    world.spawn(PointLight, kept.at(0, 9, 0)),
  );
  expect([lit.drawCalls, lit.rgb(50, 56)[1]]).toEqual([shot.drawCalls, 0]);
});

test('a node keeps the texture of an image that it made, and one that fails stops no other', async ({
  scene,
}) => {
  const shot = await scene.frame(({ app, world, kept, images, ...c }) => {
    [kept.textures, kept.failed] = [new Set(), []];
    app.setErrorHandler((_, { name }) => kept.failed.push(name));
    const broken = c.system('broken', { view: c.RenderView }, ({ view }) => view.pass);
    const copy = c.system('copy', { view: c.RenderView }, ({ view }) => {
      kept.textures.add(view.texture((kept.image ??= images.add({ width: 1, height: 1 }))));
      const [source, target] = view.swap();
      view.encoder.copyTextureToTexture({ texture: source }, { texture: target }, [
        view.width,
        view.height,
      ]);
    });
    world.insert(kept.camera, c.RenderGraph({ hdr: [broken, copy] }));
    world.spawn(kept.cube, kept.paint('#ff0000'));
    app.update(0);
  });
  expect(shot.hex(50, 50)).toBe('#ff0000');
  expect(await scene.run(({ kept }) => [kept.textures.size, kept.failed])).toEqual([
    1,
    ['broken', 'broken'],
  ]);
});
