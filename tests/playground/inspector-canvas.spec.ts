import { inspectorOf } from './inspector-page.ts';
import { expect } from './playground-page.ts';
import { test } from './slow-screen.ts';

test('a click on a paused canvas selects its entity, and an edit is drawn at once', async ({
  playground,
  page,
}) => {
  const { toggle, press, field, selected } = inspectorOf(page);
  await playground.open('3d/scene');
  await playground.expectState('running');
  await toggle();
  await press('Pause');
  await playground.expectState('paused');

  const { width, height } = (await playground.runner.boundingBox())!;
  const clickAt = (y: number) =>
    playground.runner.click({ position: { x: width / 2, y: height * y } });
  await clickAt(0.72);
  await expect(field('Transform.translation.y')).toHaveValue('-0.1');
  await clickAt(0.4);
  await expect(selected).toContainText('Spin');

  const blueness = async () => {
    const [red, , blue] = await playground.pixel(0.5, 0.4);
    return blue - red;
  };
  expect(await blueness()).toBeGreaterThan(30);
  const turn = await field('Transform.rotation.y').inputValue();
  await field('Transform.translation.y').fill('50');
  await field('Transform.translation.y').press('Enter');
  await expect.poll(blueness).toBeLessThan(20);
  await expect(field('Transform.rotation.y')).toHaveValue(turn);
  await press('Step');
  await expect(field('Transform.rotation.y')).not.toHaveValue(turn);
});
