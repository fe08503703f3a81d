function linearFromSrgb(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function srgbFromLinear(channel: number): number {
  return channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055;
}

/**
 * A colour with opacity. It is stored as linear light, which is what shading needs, and never
 * changes: methods return a new colour.
 *
 * @example
 * const periwinkle = Color.hex('#7c90ff');
 * const ghost = periwinkle.withAlpha(0.3);
 */
export class Color {
  static readonly WHITE: Color = /* @__PURE__ */ Object.freeze(new Color(1, 1, 1));
  static readonly BLACK: Color = /* @__PURE__ */ Object.freeze(new Color(0, 0, 0));
  static readonly TRANSPARENT: Color = /* @__PURE__ */ Object.freeze(new Color(0, 0, 0, 0));

  /** Linear red, 0 to 1. */
  declare readonly r: number;
  /** Linear green, 0 to 1. */
  declare readonly g: number;
  /** Linear blue, 0 to 1. */
  declare readonly b: number;
  /** Opacity, from 0 (invisible) to 1. */
  declare readonly a: number;

  /** From linear channels. For the numbers that a colour picker shows, use `Color.srgb`. */
  constructor(r: number, g: number, b: number, a = 1) {
    this.r = r;
    this.g = g;
    this.b = b;
    this.a = a;
  }

  /** From sRGB channels, each 0 to 1. */
  static srgb(r: number, g: number, b: number, alpha = 1): Color {
    return new Color(linearFromSrgb(r), linearFromSrgb(g), linearFromSrgb(b), alpha);
  }

  /** From CSS hex notation: `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
  static hex(text: string): Color {
    const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(String(text).trim())?.[1];
    if (!digits) {
      throw new Error(`'${text}' is not a hex colour. Write 3, 4, 6 or 8 digits, as in '#7c90ff'.`);
    }
    const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
    const channel = (at: number): number => parseInt(pairs.slice(at, at + 2), 16) / 255;
    return Color.srgb(channel(0), channel(2), channel(4), channel(6));
  }

  /** From a hue in degrees, as in CSS, and a saturation and lightness from 0 to 1. */
  static hsl(hue: number, saturation: number, lightness: number, alpha = 1): Color {
    const reach = saturation * Math.min(lightness, 1 - lightness);
    const channel = (offset: number): number => {
      const sector = (((offset + hue / 30) % 12) + 12) % 12;
      return lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    };
    return Color.srgb(channel(0), channel(8), channel(4), alpha);
  }

  /** A copy. A colour read from a component follows that component until you clone it. */
  clone(): Color {
    return this.withAlpha(this.a);
  }

  withAlpha(alpha: number): Color {
    return new Color(this.r, this.g, this.b, alpha);
  }

  /** `#rrggbb` in sRGB, or `#rrggbbaa` if the colour is not opaque. */
  toHex(): string {
    const channels = [this.r, this.g, this.b].map(srgbFromLinear);
    if (this.a < 1) channels.push(this.a);
    const bytes = channels.map((channel) => Math.round(Math.min(Math.max(channel, 0), 1) * 255));
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }
}
