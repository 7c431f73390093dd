// Builds dist/: the bundled code, the scripts of the browser pages, the glue for editors and, if asked, the types.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { editorGlue } from '../steps/reference.js';

/** Packages stay installed ones, but for the maths functions: those are some 180 tiny packages, so they are bundled. */
const installedPackages: Plugin = {
  name: 'installed-packages',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.startsWith('@stdlib/') ? undefined : { external: true },
    ),
};

const withTypes = process.argv.includes('--types');
rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/main.ts',
    steps: 'steps/index.ts',
    typescript: 'steps/typescript.ts',
    vitest: 'src/vitest.ts',
    chai: 'src/chai.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  // Each system library and each command becomes a chunk that is loaded on first use.
  splitting: true,
  plugins: [installedPackages],
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  sourcemap: true,
  // Bundling turns constants into variables, which V8 cannot fold. This writes their values in place.
  minifySyntax: true,
});
chmodSync('dist/cli.js', 0o755);

await build({
  entryPoints: { review: 'src/testing/review/review.browser.ts', play: 'src/cli/play/play.browser.ts' },
  outdir: 'dist/pages',
  bundle: true,
  target: 'es2022',
  format: 'esm',
});

writeFileSync('dist/editor-glue.ts', editorGlue());

if (withTypes) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
}
