/** The port that a new frame sends as it starts. Undefined if it takes too long, or `signal` aborts. */
export function greetingOf(
  frame: HTMLIFrameElement,
  timeout: number,
  signal: AbortSignal,
): Promise<MessagePort | undefined> {
  return new Promise((resolve) => {
    const finish = (port?: MessagePort): void => {
      clearTimeout(timer);
      removeEventListener('message', onMessage);
      resolve(port);
    };
    const onMessage = ({ source, ports }: MessageEvent): void => {
      if (source && source === frame.contentWindow) finish(ports[0]);
    };
    const timer = setTimeout(finish, timeout);
    addEventListener('message', onMessage);
    signal.addEventListener('abort', () => finish());
  });
}
