document.head.appendChild(document.createElement('style')).textContent = `
  body { display: flex; height: 100vh; margin: 0; color-scheme: dark }
  canvas, output { flex: 1 1 0; min-width: 0; min-height: 0 }
  output { display: flex; flex-direction: column; font: 12px/1.4 system-ui }
  output > div { display: flex; gap: 6px; padding: 6px }
  p { margin: 0 6px 6px; overflow-wrap: anywhere }
  textarea { flex: 1; padding: 6px; border: 0; resize: none; font: 11px/1.35 monospace }
  @media (orientation: portrait) { body { flex-direction: column } }`;

export const canvas = document.body.appendChild(document.createElement('canvas'));

const panel = document.body.appendChild(document.createElement('output'));
// The file changes too often to be read aloud each time.
panel.ariaLive = 'off';
const buttons = panel.appendChild(document.createElement('div'));
const status = panel.appendChild(document.createElement('p'));

export const file = panel.appendChild(document.createElement('textarea'));
Object.assign(file, { ariaLabel: 'Scene file', wrap: 'off', spellcheck: false });

export function addButton(name: string, onclick: () => void): void {
  buttons.append(
    Object.assign(document.createElement('button'), { textContent: name, onclick }),
  );
}

export function say(text: string): void {
  status.textContent = text;
}
