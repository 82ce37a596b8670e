import { renderReport } from '@seawright/report';
import { jsonFile, REPORT, type FinishedRun, type RunFiles } from '@seawright/workflow';
import { composeReport } from './compose-report.ts';
import { asCsv, asJunit, asMarkdown } from './verdicts/files.ts';
import { verdictsOf, VERDICTS_FILE } from './verdicts/records.ts';

/** The report, and the verdicts if the workflow has checks. */
export function renderRun(run: FinishedRun): RunFiles {
  const verdicts = verdictsOf(run);
  return {
    [REPORT]: renderReport(composeReport(run)),
    [VERDICTS_FILE]: verdicts && jsonFile(verdicts),
    'verdicts.csv': verdicts && asCsv(verdicts),
    'verdicts.xml': verdicts && asJunit(verdicts),
    'verdicts.md': verdicts && [asMarkdown(verdicts)],
  };
}
