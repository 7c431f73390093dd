// `epocuke init`: a project whose first feature passes. It never changes a file that is already there.
import { lstatSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { bundledPath } from '../formats/bundled.js';
import { printable } from '../formats/wording.js';
import { GuestFailure } from '../phone/guest-failure.js';
import { writeHostFile } from '../formats/host-files.js';
import { Phone } from '../phone/phone.js';
import { gherkinString } from '../testing/gherkin-text.js';
import { goldenPath } from '../testing/goldens/golden-file.js';
import { REPORTS_FOLDER, slug, SNAPSHOTS_FOLDER, withForwardSlashes } from '../testing/project.js';
import { SUCCESS, type ExitStatus } from './exit-status.js';
import { mainProgram, suitableDevice, type ProgramChoice } from './package-facts.js';

interface ProjectFile {
  readonly path: string;
  readonly content: Uint8Array | string;
  /** What the user may want to add to a file of theirs that stands in the way. */
  readonly advice?: string;
}

const EXAMPLE = 'apps/phonebook.sis';
const EDITOR_SETTINGS = {
  'cucumber.features': ['features/**/*.feature'],
  'cucumber.glue': ['node_modules/epocuke/dist/editor-glue.ts', 'features/**/*.{js,mjs,cjs,ts,mts}'],
};

export async function init(packagePath: string | undefined, choice: ProgramChoice): Promise<ExitStatus> {
  const example = bundledPath('examples/phonebook/phonebook.sis');
  const path = packagePath === undefined ? EXAMPLE : withForwardSlashes(relative('.', packagePath));
  const template = (name: string): Buffer => readFileSync(bundledPath('data/project', name));
  const files: ProjectFile[] = [
    ...(packagePath === undefined ? [{ path: EXAMPLE, content: readFileSync(example) }] : []),
    ...(await firstFeatureFor(packagePath ?? example, path, choice)),
    { path: 'features/support/steps.mjs', content: template('steps.mjs') },
    { path: '.github/workflows/epocuke.yml', content: template('workflow.yml') },
    {
      path: '.vscode/settings.json',
      content: json(EDITOR_SETTINGS),
      advice: `for step completion, add ${JSON.stringify(EDITOR_SETTINGS).slice(1, -1)}`,
    },
    { path: '.vscode/extensions.json', content: json({ recommendations: ['CucumberOpen.cucumber-official'] }) },
    { path: '.gitignore', content: `node_modules/\n${REPORTS_FOLDER}/\n`, advice: `add ${REPORTS_FOLDER}/ to it` },
  ];
  for (const file of files) console.log(printable(create(file)));
  console.log(`
Run the feature:     npx epocuke test
List the steps:      npx epocuke steps
Record a scenario:   npx epocuke play ${/^[\w./-]+$/.test(path) ? path : '<package>'}`);
  return SUCCESS;
}

function json(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function create({ path, content, advice }: ProjectFile): string {
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (existing) {
    const isOurs = existing.isFile() && readFileSync(path).equals(Buffer.from(content));
    return `Kept    ${path}${advice && !isOurs ? ` (${advice})` : ''}`;
  }
  writeHostFile(path, content);
  return `Created ${path}`;
}

/** Starts the app once, to write down what it really does. `path` is how the feature names the `source`. */
async function firstFeatureFor(
  source: string,
  path: string,
  { device, launch }: ProgramChoice,
): Promise<ProjectFile[]> {
  const phone = new Phone({ device: device ?? suitableDevice(source).name });
  const installed = await phone.install(source);
  const program = launch ?? mainProgram(phone, source, installed);
  const name = slug(program.replace(/\.exe$/i, ''));
  const steps = [
    `Given a ${gherkinString(phone.device.name)} phone`,
    `And I install ${gherkinString(path)}`,
    `When I launch ${gherkinString(program)}`,
  ];
  const goldens: ProjectFile[] = [];
  try {
    await phone.launch(program);
    phone.session.driver.throwNewFailure();
    const text = phone.screenText.map((each) => each.trim()).find((each) => /^[^\\\p{Cc}]+$/u.test(each));
    if (phone.appExit) steps.push(`Then the app exits with reason ${phone.appExit.reason}`);
    else {
      steps.push(
        text ? `Then I see ${gherkinString(text)}` : 'Then the app is running',
        `And the screen matches "${name}-start"`,
      );
      const golden = goldenPath(phone.device, `${name}-start`, '.png');
      goldens.push({ path: `${SNAPSHOTS_FOLDER}/${golden}`, content: phone.screenshot().toPng() });
    }
  } catch (error) {
    if (!(error instanceof GuestFailure)) throw error;
    console.error(printable(`The first feature will fail, because the app does not start:\n${error.message}\n`));
    steps.push('Then the app is running');
  }
  const content = `Feature: ${program}\n\n  Scenario: It starts\n${steps.map((step) => `    ${step}\n`).join('')}`;
  return [{ path: `features/${name}.feature`, content }, ...goldens];
}
