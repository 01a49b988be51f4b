import { expect, it, vi } from 'vitest';
import { loadCompatData } from './datasets.js';

const rank = (version) => {
  const [major, minor = 0, patch = 0] = version.replace('≤', '').split('.').map(Number);
  return version === 'preview' ? Infinity : major * 1e6 + minor * 1e3 + patch;
};

it('lists the first version of each CSS property as plain loops do', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { rows } = await import('./css-support.js');
  const expected = [];
  for (const [property, feature] of Object.entries(loadCompatData().css.properties)) {
    for (const [browser, support] of Object.entries(feature.__compat.support)) {
      let since = null;
      for (const { version_added: version, prefix, alternative_name, flags } of [support].flat()) {
        if (!version || prefix || alternative_name || flags) continue;
        if (since === null || rank(version) < rank(since)) since = version;
      }
      expected.push({ property, browser, since });
    }
  }
  expect(rows).toEqual(expected);
  expect(log.mock.lastCall?.[0]).toMatch(/^gap +chrome +57/m);
});
