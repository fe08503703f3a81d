import type { Document, Material } from '@gltf-transform/core';
import { Color } from '../../../../engine/math/index.ts';

const COLORS = {
  Sea: '#ffffff',
  Sand: '#f6dca0',
  Grass: '#86c64f',
  Rock: '#9a97a6',
  Wall: '#fbf3e4',
  Stripe: '#e5423a',
  Roof: '#e0693a',
  Trim: '#2f4f78',
  Wood: '#a96f43',
  Cloth: '#fff8e6',
  Leaves: '#36a05a',
  Window: '#6b5420',
  Lamp: '#6b5e30',
};

export type MaterialName = keyof typeof COLORS;

export function linear(hex: string): [number, number, number] {
  const { r, g, b } = Color.hex(hex);
  return [r, g, b];
}

export function writeMaterials(
  document: Document,
  seaPng: Uint8Array,
): Record<MaterialName, Material> {
  const materials = Object.fromEntries(
    Object.entries(COLORS).map(([name, hex]) => [
      name,
      document
        .createMaterial(name)
        .setBaseColorFactor([...linear(hex), 1])
        .setMetallicFactor(0)
        .setRoughnessFactor(0.85),
    ]),
  ) as Record<MaterialName, Material>;
  materials.Window.setEmissiveFactor(linear('#ffc24d'));
  materials.Lamp.setEmissiveFactor(linear('#ffe9a0'));
  const shallows = document.createTexture('Shallows').setMimeType('image/png').setImage(seaPng);
  materials.Sea.setBaseColorTexture(shallows).setRoughnessFactor(0.45);
  return materials;
}
