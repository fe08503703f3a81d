import { Color, type Type } from 'covey';

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText = `position: fixed; inset: 0 0 auto; padding: 4px 8px; display: flex;
  flex-wrap: wrap; justify-content: center; gap: 0 10px; max-height: 30%; overflow: auto;
  background: #000b; color: white; font: 11px/1.8 system-ui`;

// #region walk
/** Adds a control for each number and colour in a value of any type. */
export function inspect<T>(type: Type<T>, value: T, path = ''): void {
  const { kind, fields } = type.typeAt(value, path);
  const member = type.get(value, path);
  if (typeof member === 'number') {
    const input = control(path, {
      type: 'range',
      min: '-1',
      max: '1.5',
      step: '0.01',
      value: `${member}`,
    });
    input.oninput = () => type.set(value, path, input.valueAsNumber);
  } else if (member instanceof Color) {
    const input = control(path, { type: 'color', value: member.toHex() });
    input.oninput = () => type.set(value, path, Color.hex(input.value));
  } else if (kind === 'list' && Array.isArray(member)) {
    member.forEach((_, at) => inspect(type, value, `${path}[${at}]`));
  } else {
    for (const name of fields.keys()) inspect(type, value, `${path}.${name}`);
  }
}
// #endregion

function control(path: string, settings: Record<string, string>): HTMLInputElement {
  const input = document.createElement('input');
  Object.assign(input, settings);
  input.style.cssText = 'width: 56px; height: 18px; vertical-align: middle';
  panel
    .appendChild(document.createElement('label'))
    .append(`${path.slice(1)} `, input);
  return input;
}
