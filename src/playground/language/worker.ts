import type TS from 'typescript';
import type { Declarations } from './project.ts';
import type { Question, Reply, Sources } from './protocol.ts';
import { LanguageService } from './service.ts';

let service: LanguageService;

async function download(url: string): Promise<Declarations> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

async function start({ compilerUrl, declarationsUrl }: Sources): Promise<true> {
  const [compiler, declarations] = await Promise.all([
    import(/* @vite-ignore */ compilerUrl) as Promise<{ default: typeof TS }>,
    download(declarationsUrl),
  ]);
  service = new LanguageService(compiler.default, declarations);
  return true;
}

function answer({ name, args, files }: Question): unknown {
  service.setFiles(files);
  return Reflect.apply(service[name], service, args);
}

// The page asks nothing until the start is answered, so replies keep their order.
addEventListener('message', async ({ data }: MessageEvent<Sources | Question>) => {
  let reply: Reply;
  try {
    reply = { answer: 'name' in data ? answer(data) : await start(data) };
  } catch (error) {
    reply = { error: String(error) };
  }
  postMessage(reply);
});
