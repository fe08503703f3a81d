import { Sandbox } from '../runner/sandbox.ts';
import { Lender } from './lender.ts';
import { skipUnseenFrames } from './unseen-frames.ts';

let lender: Lender | undefined;

/**
 * For running hundreds of our own programs, where compiling pipelines in software would take most of
 * the time. Each gets a new frame, but on this page's origin, so that all can use this page's device.
 */
export class SandboxWithLentDevice extends Sandbox {
  /** Nobody will look at the frames that run while this is set. */
  isUnseen = false;

  protected override createFrame(css: string): HTMLIFrameElement {
    const frame = super.createFrame(css);
    frame.sandbox.add('allow-same-origin');
    // A frame on the page's origin would otherwise inherit its right to make sound.
    frame.allow += "; autoplay 'none'";
    const lend = (inside: typeof window): void => {
      (lender ??= new Lender()).lend(inside);
      skipUnseenFrames(inside, () => this.isUnseen);
    };
    Object.assign(frame, { lend });
    frame.srcdoc = frame.srcdoc.replace('<script>', '$&frameElement.lend(window);');
    return frame;
  }
}
