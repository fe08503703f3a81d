const LEAST_WIDTH = 340;

/** Keeps the sheet beside the editor, on the side with more room, or else above it. */
export function placeBeside(sheet: HTMLElement, editor: HTMLElement): void {
  const place = (): void => {
    const { left, right } = editor.getBoundingClientRect();
    const after = document.documentElement.clientWidth - right;
    const room = Math.max(left, after);
    sheet.dataset.side = room < LEAST_WIDTH ? 'top' : left > after ? 'left' : 'right';
    sheet.style.setProperty('--room', `${room}px`);
  };
  const observer = new ResizeObserver(place);
  observer.observe(editor);
  observer.observe(document.documentElement);
  place();
}
