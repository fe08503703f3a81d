import type { World } from '../ecs/index.ts';
import { Mouse, WheelInput } from './pointers.ts';

/**
 * Stops the browser acting on the wheel and on buttons over an element, where the program has shown
 * that it wants them. Scrollers and controls inside the element keep theirs.
 */
export function claimMouse(element: HTMLElement, world: World, signal: AbortSignal): void {
  const claim = (type: string, isWanted: (event: MouseEvent) => boolean): void =>
    element.addEventListener(
      type,
      (event) => {
        const owner = (event.target as Element).closest('div[tabindex], input, select, textarea');
        if (!element.contains(owner) && isWanted(event as MouseEvent)) event.preventDefault();
      },
      { signal, passive: false },
    );
  const isAsked = (button: string): boolean => world.resource(Mouse).asked.has(button);
  claim(
    'wheel',
    () => world.resource(Mouse).wantsWheel || world.messages.queueOf(WheelInput).readers > 1,
  );
  claim('contextmenu', () => isAsked('right'));
  // The others would start scrolling, or go back a page. The left one must still give focus.
  for (const type of ['mousedown', 'mouseup'])
    claim(type, ({ button }) => isAsked(['', 'middle', '', 'back', 'forward'][button]));
}
