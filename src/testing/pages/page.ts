// The frame that the report, review and play pages share. Each is one file that fetches nothing from elsewhere.
import { readFileSync } from 'node:fs';
import { bundledPath } from '../../formats/bundled.js';
import { Markup, markup } from './markup.js';

export type PageName = 'report' | 'review' | 'play';

export function renderPage(name: PageName, title: string, body: Markup): string {
  const styles = ['base', name].map((sheet) => readFileSync(bundledPath('src/testing/pages', `${sheet}.css`), 'utf8'));
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(styles.join('\n'))}</style>
<body>${body}</body>
</html>
`.source;
}

export function pngDataUrl(png: Buffer): string {
  return `data:image/png;base64,${png.toString('base64')}`;
}
