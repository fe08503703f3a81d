/** The page around a program, in the runner's frame and in a downloaded project alike. */
export const PAGE_STYLE = `body { margin: 0; color: #e7e6e3; font-family: system-ui, sans-serif }
html { background: #14161b }`;
