import type { Page } from '@playwright/test';

/** The parts of the inspector, by what a reader sees. */
export function inspectorOf(page: Page) {
  const panel = page.getByRole('region', { name: 'Inspector' });
  return {
    panel,
    toggle: () => page.getByRole('button', { name: 'Inspect', exact: true }).click(),
    show: (name: string) => panel.getByRole('tab', { name }).click(),
    press: (name: string) => panel.getByRole('button', { name, exact: true }).click(),
    field: (name: string) => panel.getByLabel(name, { exact: true }),
    rows: panel.getByRole('treeitem'),
    selected: panel.getByRole('treeitem', { selected: true }),
    status: panel.getByRole('status'),
  };
}
