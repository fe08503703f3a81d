document.head.appendChild(document.createElement('style')).textContent = `
  .target { position: fixed; inset: 10px; border: 3px dashed #fff6;
    border-radius: 14px; pointer-events: none }
  .target.over { border-color: white; background: #fff3 }
  output { position: fixed; left: 20px; max-width: calc(100% - 90px); padding: 4px 8px;
    border-radius: 6px; background: #000b; color: white; font: 12px/1.5 system-ui }
  .chooser { top: 20px; white-space: pre-line }
  .chooser input { display: block; margin: 4px 0; font-size: 0 }
  .chooser ::file-selector-button { margin: 0; font-size: 12px }
  .status { bottom: 20px; max-height: 4.5em; overflow: auto; overflow-wrap: anywhere;
    white-space: pre-line }
  .status:empty::after { content: 'Loading…' }`;

function add(tag: 'div' | 'output', className: string): HTMLElement {
  return document.body.appendChild(
    Object.assign(document.createElement(tag), { className }),
  );
}

const target = add('div', 'target');
const status = add('output', 'status');

export function say(text: string): void {
  status.append(`${text}\n`);
}

export function report(text: string, log = console.log): void {
  log(text);
  say(text);
}

// #region files
export function onFiles(take: (files: File[]) => void): void {
  const offer = (files?: FileList | null): void => {
    if (!files?.length) return;
    status.replaceChildren();
    take([...files]);
  };

  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, ariaLabel: 'Model files' });
  add('output', 'chooser').append(input, 'or drop them.\nDrag to orbit.');
  input.onchange = () => {
    offer(input.files);
    // Or choosing the same file again would not count as a change.
    input.value = '';
  };

  const welcome = (event: DragEvent): void => {
    event.preventDefault();
    target.classList.add('over');
  };
  addEventListener('dragenter', welcome);
  addEventListener('dragover', welcome);
  addEventListener('dragleave', () => target.classList.remove('over'));
  addEventListener('drop', (event) => {
    // Or the browser would open the file in place of this page.
    event.preventDefault();
    target.classList.remove('over');
    offer(event.dataTransfer?.files);
  });
}
// #endregion
