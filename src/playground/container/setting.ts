/** Whether the site offers "Open as project". It is read when the site is built. */
export function offersWebContainer(value = process.env.COVEY_WEBCONTAINER): boolean {
  if (!value || value === 'on') return true;
  if (value === 'off') return false;
  throw new Error(`COVEY_WEBCONTAINER is "${value}". Set it to "on" or "off".`);
}
