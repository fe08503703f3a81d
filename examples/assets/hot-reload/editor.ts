import { local, system } from 'covey';

const DRAFTS = [
  `
++++++++++++
............
..###...###.
.#####.#####
.###########
.###########
..#########.
...#######..
....#####...
.....###....
......#.....
............`,
  `
+o+++o+++o++
............
....#...#...
....##.##...
..###.o.###.
...##ooo##..
o...ooooo...
...##ooo##..
..###.o.###.
....##.##...
....#...#...
............`,
  `
#.#.#.#.#.#.
............
......o.....
......+.....
.....+++....
....++#++...
.....+++....
....+++++...
...+#+++#+..
..+++++++++.
......#.....
............`,
].map((draft) => draft.trim());

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText = `position: fixed; top: 8px; left: 8px; width: 118px; padding: 6px;
  border-radius: 6px; background: #000c; color: white; font: 11px/1.3 system-ui`;
const label = panel.appendChild(document.createElement('label'));
label.style.display = 'block';
label.append('Edit with . # o +');

export const editor = label.appendChild(document.createElement('textarea'));
Object.assign(editor, {
  value: DRAFTS[0],
  rows: 12,
  wrap: 'off',
  spellcheck: false,
});
editor.style.cssText = `display: block; box-sizing: border-box; width: 100%;
  font: 12px/1 monospace; resize: none`;

export const status = panel.appendChild(new Text());

let isTakenOver = false;
editor.onfocus = () => (isTakenOver = true);

/** Stands in for a person who edits the file, until a real one does. */
export const typeNextDraft = system(
  'typeNextDraft',
  { draft: local(() => 0) },
  ({ draft }) => {
    if (!isTakenOver) editor.value = DRAFTS[++draft.value % DRAFTS.length];
  },
);
