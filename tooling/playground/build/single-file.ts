import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { noticesFor } from './notices.js';

/** Styles may be inline because CodeMirror and Plot write their own. None can load anything. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function fill(html: string, slot: RegExp, content: string): string {
  if (!slot.test(html)) throw new Error(`index.html has no ${slot.source}`);
  // A function, so that `$&` in the content is not taken as a pattern.
  return html.replace(slot, () => content);
}

/**
 * Puts the script, the styles, the policy and the licence notices into `index.html`, and leaves no
 * other file. `worker` goes into the worker's build, to learn what that one bundles.
 */
export function singleFile(): { page: Plugin; worker: Plugin } {
  const modules = new Set<string>();
  const worker: Plugin = {
    name: 'list-modules',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) modules.add(id);
    },
  };
  const page: Plugin = {
    ...worker,
    name: 'single-file',
    apply: 'build',
    enforce: 'post',
    // After Vite's own, which finishes the code of each `import()`.
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const take = (extension: string): string => {
          const [file, ...others] = Object.values(bundle).filter(({ fileName }) =>
            fileName.endsWith(extension),
          );
          if (!file || others.length > 0) throw new Error(`Expected exactly one ${extension} file`);
          delete bundle[file.fileName];
          return file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
        };
        const index = bundle['index.html'];
        if (index?.type !== 'asset') throw new Error('The build made no index.html');
        // Either of these, even inside a string, would change where the browser ends the script.
        const script = take('.js')
          .replace(/<(?=\/script|!--)/gi, '\\x3C')
          // The browser replaces a zero character, and the script would then fail its hash.
          .replaceAll('\0', '\\x00');
        const own = readFileSync(new URL('../../../LICENSE', import.meta.url), 'utf8').trim();
        const notices = [`== Mangler ==\n\n${own}`, ...noticesFor(modules)].join('\n\n');
        const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />`;

        let html = Buffer.from(index.source).toString();
        html = fill(html, /<!-- policy -->/, policy);
        html = fill(html, /<!-- notices -->/, escapeHtml(notices));
        html = fill(html, /<link rel="stylesheet"[^>]*>/, `<style>${take('.css')}</style>`);
        index.source = fill(
          html,
          /<script [^>]*><\/script>/,
          `<script type="module">${script}</script>`,
        );
      },
    },
  };
  return { page, worker };
}
