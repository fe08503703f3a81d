const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText = `position: fixed; inset: auto 0 0; padding: 2px 48px 2px 8px;
  display: flex; justify-content: center; align-items: center; gap: 10px;
  background: #000b; color: white; font: 11px/1.3 system-ui; white-space: nowrap;
  font-variant-numeric: tabular-nums`;

interface Slider {
  /** From 0, at the left, to 1. */
  value(): number;
  /** Moves it, unless the reader has taken it over. */
  suggest(value: number): void;
}

/** A slider that shares a weight of 1 between two nodes, and shows what each gets. */
export function slider(left: string, right: string): Slider {
  const input = document.createElement('input');
  Object.assign(input, {
    type: 'range',
    max: 1,
    step: 0.01,
    ariaLabel: `${left} to ${right}`,
  });
  input.style.cssText = 'display: block; width: 100%; margin: 0';
  const caption = new Text();
  panel.appendChild(document.createElement('span')).append(caption, input);

  const show = (): void => {
    const share = input.valueAsNumber;
    caption.data = `${left} ${(1 - share).toFixed(2)}, ${right} ${share.toFixed(2)}`;
  };
  let isTaken = false;
  input.oninput = () => {
    isTaken = true;
    show();
  };
  return {
    value: () => input.valueAsNumber,
    suggest(value) {
      if (isTaken) return;
      input.valueAsNumber = value;
      show();
    },
  };
}

export function button(name: string, onclick: () => void): void {
  const element = panel.appendChild(document.createElement('button'));
  Object.assign(element, { textContent: name, onclick });
}
