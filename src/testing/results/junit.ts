// The results as JUnit XML, which CI servers show as a list of tests.
import { markup, type Markup } from '../pages/markup.js';
import { conflictMessages, type GoldenAudit } from './golden-audit.js';
import { byFeature, failureLines, isFailure, type RunResults, type ScenarioResult } from './results.js';

export function junitReport({ scenarios }: RunResults, audit: GoldenAudit): string {
  const suites = byFeature(scenarios).map(
    (feature) => markup`
  <testsuite name="${feature[0].feature}" file="${feature[0].uri}" ${totals(feature)}>${feature.map(testCase)}
  </testsuite>`,
  );
  const conflicts = conflictMessages(audit).map(
    (message) => markup`
  <testsuite name="Goldens" tests="1" failures="1">
    <testcase classname="Goldens" name="${firstLine(message)}"><failure>${message}</failure></testcase>
  </testsuite>`,
  );
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="epocuke" ${totals(scenarios, conflicts.length)}>${suites}${conflicts}
</testsuites>
`.source;
}

function totals(scenarios: readonly ScenarioResult[], otherFailures = 0): Markup {
  const failures = scenarios.filter(({ status }) => isFailure(status)).length + otherFailures;
  const skipped = scenarios.filter(({ status }) => status === 'skipped').length;
  const time = seconds(scenarios.reduce((sum, { durationMs }) => sum + durationMs, 0));
  return markup`tests="${scenarios.length + otherFailures}" failures="${failures}" skipped="${skipped}" time="${time}"`;
}

function testCase(scenario: ScenarioResult): Markup {
  const { feature, name, uri, line, durationMs } = scenario;
  return markup`
    <testcase classname="${feature}" name="${name}" file="${uri}" line="${line}" time="${seconds(durationMs)}">${verdict(scenario)}</testcase>`;
}

function verdict(scenario: ScenarioResult): Markup | false {
  const { status, steps, hookMessages } = scenario;
  if (!isFailure(status)) return status === 'skipped' && markup`<skipped/>`;
  const message = steps.find((step) => step.message)?.message ?? hookMessages[0] ?? status;
  return markup`<failure type="${status}" message="${firstLine(message)}">${failureLines(scenario).join('\n')}</failure>`;
}

function firstLine(text: string): string {
  return text.split('\n')[0];
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
