import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { NodeIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { describe, expect, it } from 'vitest';

const ASSETS = path.resolve(import.meta.dirname, '../../../public/assets');

it('has only models that the Khronos validator passes with no error or warning', async () => {
  const models = readdirSync(ASSETS, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(glb|gltf)$/.test(name),
  );
  expect(models).toEqual(expect.arrayContaining(['quail.glb', 'lighthouse.glb']));
  for (const name of models) {
    const file = path.join(ASSETS, name);
    const { issues } = await validateBytes(await readFile(file), {
      maxIssues: 0,
      externalResourceFunction: (uri) =>
        readFile(path.join(path.dirname(file), decodeURIComponent(uri))),
    });
    // Severity 0 is an error, and 1 a warning.
    expect
      .soft(
        issues.messages.filter(({ severity }) => severity <= 1),
        name,
      )
      .toEqual([]);
  }
});

describe('the quail', () => {
  const load = async () => (await new NodeIO().read(path.join(ASSETS, 'quail.glb'))).getRoot();

  it('has three looping clips that animate the same channels', async () => {
    const clips = (await load()).listAnimations();
    expect(clips.map((clip) => clip.getName())).toEqual(['Idle', 'Walk', 'Run']);
    const targets = (clip) =>
      clip
        .listChannels()
        .map((channel) => `${channel.getTargetNode().getName()} ${channel.getTargetPath()}`);
    for (const clip of clips) {
      expect(targets(clip)).toContain('Hips translation');
      expect(targets(clip)).toEqual(targets(clips[0]));
      for (const sampler of clip.listSamplers()) {
        const output = sampler.getOutput()!;
        const keys = Array.from({ length: output.getCount() }, (_, key) =>
          output.getElement(key, []),
        );
        expect(keys.at(-1)).toEqual(keys[0]);
        // Equal ends could still hide a jump on the way to the last key.
        const moves = keys
          .slice(1)
          .map((key, at) => Math.hypot(...key.map((value, axis) => value - keys[at][axis])));
        expect(moves.pop()).toBeLessThanOrEqual(1.1 * Math.max(...moves));
      }
    }
  });

  it.each([
    ['Walk', 0.6],
    ['Run', 1.8],
  ])(
    'starts %s on its left foot, which holds the ground at %d units a second',
    async (name, speed) => {
      const root = await load();
      const clip = root.listAnimations().find((clip) => clip.getName() === name)!;
      const foot = root.listNodes().find((node) => node.getName() === 'Foot.L')!;
      const rest = foot.getWorldTranslation();
      for (let key = 0; key <= 5; key++) {
        for (const channel of clip.listChannels()) {
          const value = channel.getSampler()!.getOutput()!.getElement(key, []);
          if (channel.getTargetPath() === 'rotation') channel.getTargetNode()!.setRotation(value);
          if (channel.getTargetPath() === 'translation')
            channel.getTargetNode()!.setTranslation(value);
        }
        const [x, y, z] = foot.getWorldTranslation();
        const travelled = speed * clip.listSamplers()[0].getInput()!.getScalar(key);
        expect([x, y, z + travelled]).toEqual(rest.map((value) => expect.closeTo(value, 4)));
      }
    },
  );
});
