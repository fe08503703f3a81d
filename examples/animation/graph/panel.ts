import {
  Button,
  children,
  clamp,
  Color,
  Commands,
  component,
  f32,
  mut,
  Node,
  observedBy,
  on,
  query,
  Slider,
  str,
  system,
  type System,
  Text,
  TextStyle,
  Time,
  type Trigger,
} from 'covey';

/** A slider that shares a weight of 1 between two nodes of the graph. */
export const Share = component('Share', { left: str(), right: str() });
/** Moves a slider, until the reader takes it over. */
const Drift = component('Drift', { speed: f32(), phase: f32(), middle: f32(0.5) });

const takeOver = system(
  'takeOver',
  { change: on(Slider.Change), commands: Commands },
  ({ change, commands }) => change.target && commands.remove(change.target, Drift),
);

export function addPanel(
  commands: Commands,
  print: System<unknown, Trigger<never>>,
): void {
  const slider = [Slider, Text, Node({ direction: 'column', gap: 0 })];
  commands.spawn(
    Node({
      alignSelf: 'end',
      width: '100%',
      padding: [2, 48, 2, 8],
      gap: 10,
      justifyContent: 'center',
      alignItems: 'center',
      background: Color.hex('#000b'),
    }),
    TextStyle({ size: 11, wrap: 'none' }),
    observedBy(takeOver),
    children(
      [
        slider,
        Share({ left: 'idle', right: 'move' }),
        Drift({ speed: 0.45, phase: 0.8, middle: 0.6 }),
      ],
      [
        slider,
        Share({ left: 'walk', right: 'run' }),
        Drift({ speed: 0.9, phase: -0.55 - Math.PI / 2 }),
      ],
      [Button, Text('Print'), observedBy(print)],
    ),
  );
}

export const drift = system(
  'drift',
  { sliders: query(mut(Slider), Drift), time: Time },
  ({ sliders, time }) => {
    sliders.each((slider, { speed, phase, middle }) => {
      const value = middle + 0.6 * Math.cos(time.elapsed * speed + phase);
      slider.value = Math.round(clamp(value, 0, 1) * 100) / 100;
    });
  },
);

export const caption = system(
  'caption',
  { sliders: query(mut(Text), Slider, Share) },
  ({ sliders }) => {
    sliders.each((text, { value }, { left, right }) => {
      text.value = `${left} ${(1 - value).toFixed(2)}, ${right} ${value.toFixed(2)}`;
    });
  },
);
