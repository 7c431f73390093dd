// The HTML report: one file, the same bytes for the same results.
import { formatDuration } from '../../phone/duration.js';
import { Screenshot } from '../../phone/screenshot.js';
import { counted } from '../../formats/wording.js';
import { Markup, markup } from '../pages/markup.js';
import { pngDataUrl, renderPage } from '../pages/page.js';
import { conflictMessages, type GoldenAudit } from './golden-audit.js';
import {
  byFeature,
  isFailure,
  locationOf,
  MARKS,
  STATUSES,
  type RunResults,
  type ScenarioResult,
  type StepRecord,
  type StepResult,
} from './results.js';

/** Gives each distinct picture one style rule, however many steps show it. */
class Pictures {
  private readonly known = new Map<string, { index: number; width: number; height: number; url: string }>();

  constructor(private readonly read: (name: string) => Buffer) {}

  sizeOf(name: string): { index: number; width: number; height: number } {
    if (!this.known.has(name)) {
      const png = this.read(name);
      this.known.set(name, { index: this.known.size, ...Screenshot.sizeOfPng(png), url: pngDataUrl(png) });
    }
    return this.known.get(name)!;
  }

  show(name: string, label: string): Markup {
    return markup`<div class="pixels picture-${this.sizeOf(name).index}" role="img" aria-label="${label}"></div>`;
  }

  styles(): Markup {
    const rules = [...this.known.values()].map(
      ({ index, width, height, url }) =>
        `.picture-${index}{width:${width}px;height:${height}px;background:url(${url})}`,
    );
    return markup`<style>${new Markup(rules.join('\n'))}</style>`;
  }
}

export function htmlReport(results: RunResults, audit: GoldenAudit, readScreen: (name: string) => Buffer): string {
  const pictures = new Pictures(readScreen);
  const features = byFeature(results.scenarios).map(
    (scenarios) => markup`
<section class="feature"><h2>${scenarios[0].feature}<code>${scenarios[0].uri}</code></h2>
${scenarios.map((scenario) => scenarioSection(scenario, pictures))}</section>`,
  );
  const obsolete = ['No scenario uses these goldens:', ...audit.obsolete].join('\n  ');
  const body = markup`${header(results.scenarios)}
<main>
${conflictMessages(audit).map((message) => markup`<pre class="message conflict">${message}</pre>`)}
${audit.obsolete.length > 0 && markup`<pre class="message obsolete">${obsolete}</pre>`}
${features}
</main>${pictures.styles()}`;
  return renderPage('report', 'epocuke report', body);
}

function header(scenarios: readonly ScenarioResult[]): Markup {
  const badges = STATUSES.map((status) => {
    const count = scenarios.filter((scenario) => scenario.status === status).length;
    return count > 0 && markup`<span class="badge ${status}">${count} ${status}</span>`;
  });
  const filter = markup`<div class="choices">
<label><input type="radio" name="filter" checked>All</label>
<label><input type="radio" name="filter" id="only-failed">Failed</label></div>`;
  return markup`<header class="bar"><h1 class="brand">epocuke <span>report</span></h1>${badges}
<span class="muted grow">${counted(scenarios.length, 'scenario')}</span>
${scenarios.some(({ status }) => isFailure(status)) && filter}</header>`;
}

function scenarioSection(scenario: ScenarioResult, pictures: Pictures): Markup {
  const { status, phone, steps } = scenario;
  const shown = steps.findLast((step) => step.record);
  const { width = 0, height = 0 } = shown?.record ? pictures.sizeOf(shown.record.screen) : {};
  const group = locationOf(scenario);
  return markup`
<details class="scenario ${status}${isFailure(status) && ' failure'}"${isFailure(status) && ' open'}>
<summary><span class="mark" title="${status}">${MARKS[status]}</span>
<span class="grow">${scenario.name} <span class="muted">${scenario.tags.join(' ')}</span></span>
${phone && markup`<span class="figure">${phone.device}</span>${figures(phone)}`}</summary>
<ol class="steps" style="--width:${width}px;--height:${height}px">
${steps.map((step) => stepRow(step, group, step === shown, pictures))}
${scenario.hookMessages.map((message) => markup`<li class="failed"><pre class="message">${message}</pre></li>`)}
${scenario.notes.map((note) => markup`<li><pre class="note muted">${note}</pre></li>`)}
</ol></details>`;
}

function stepRow(step: StepResult, group: string, chosen: boolean, pictures: Pictures): Markup {
  const { record } = step;
  const evidence = record?.evidence?.map(
    ({ name, screen }) =>
      markup`<figure><figcaption class="caption">${name}</figcaption>${pictures.show(screen, name)}</figure>`,
  );
  return markup`
<li class="step ${step.status}"><label>${record && markup`<input type="radio" name="${group}"${chosen && ' checked'}>`}
<span class="mark" title="${step.status}">${MARKS[step.status]}</span>
<span class="grow"><b>${step.keyword}</b>${step.text}</span>${record && figures(record)}</label>
${step.argument !== undefined && markup`<pre class="argument">${step.argument}</pre>`}
${record && changeList(record)}
${step.message !== undefined && markup`<pre class="message">${step.message}</pre>`}
${evidence && markup`<div class="evidence">${evidence}</div>`}
${record && markup`<div class="preview">${pictures.show(record.screen, 'The screen after this step')}</div>`}</li>`;
}

function figures({ cycles, virtualMs }: { cycles: number; virtualMs: number }): Markup {
  return markup`<span class="figure">${cycles > 0 && counted(cycles, 'cycle')}</span>
<span class="figure" title="Phone time since it was switched on">${formatDuration(virtualMs)}</span>`;
}

function changeList({ changes, unlistedChanges }: StepRecord): Markup | false {
  const rows = changes.map(
    ({ subject, kind, text }) => markup`<li><span class="badge ${kind}">${subject} ${kind}</span>${text}</li>`,
  );
  const more = unlistedChanges !== undefined && markup`<li class="muted">and ${unlistedChanges} more</li>`;
  return rows.length > 0 && markup`<ul class="changes">${rows}${more}</ul>`;
}
