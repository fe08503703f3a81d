const BOX = `position: fixed; padding: 6px 10px; border-radius: 6px;
  background: #000b; color: white; font: 12px/1.5 system-ui;`;

export const hint = document.body.appendChild(document.createElement('output'));
hint.value = 'Click or tap to start the sound';
hint.style.cssText = `${BOX} top: 8px; left: 8px`;

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText = `${BOX} inset: auto 0 0; padding-right: 48px; border-radius: 0;
  display: flex; flex-wrap: wrap; justify-content: center; gap: 4px 8px`;

interface Button {
  /** Whether it has been clicked since this was last asked. */
  takeClick(): boolean;
  rename(text: string): void;
}

export function button(name: string): Button {
  const element = panel.appendChild(document.createElement('button'));
  const label = element.appendChild(new Text(name));
  let clicks = 0;
  element.onclick = () => clicks++;
  return {
    takeClick: () => clicks > 0 && clicks-- > 0,
    rename(text) {
      if (label.data !== text) label.data = text;
    },
  };
}

export function slider(
  name: string,
  min: number,
  max: number,
  value: number,
): HTMLInputElement {
  const input = document.createElement('input');
  Object.assign(input, { type: 'range', min, max, step: 0.05, value });
  input.style.cssText = 'width: 72px; vertical-align: middle';
  panel.appendChild(document.createElement('label')).append(`${name} `, input);
  return input;
}
