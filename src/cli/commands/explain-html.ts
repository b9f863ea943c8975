import { lintSource } from '../../lint/lint.js';
import { applyOwnerConfig } from '../../project/check.js';
import { mergeReports, reportOfLint } from '../../report/check-report.js';
import { explainAsHtml } from '../../report/picture/html.js';
import { picturedStatements, type PicturedStatement } from '../../report/picture/record.js';
import type { CheckReport } from '../../report/record.js';
import type { Explainer } from './explain.js';

/** `flint explain --format html`, which shows the findings too. */
export const HTML_EXPLAINER: Explainer<{ statements: PicturedStatement[]; report: CheckReport }> = {
  async read({ source, settings }, project) {
    const result = lintSource(source, settings);
    const report = await applyOwnerConfig(project, reportOfLint(result));
    return { plan: result.plan, content: { statements: picturedStatements(result), report } };
  },
  render(contents) {
    const { files, findings } = mergeReports(contents.map(({ report }) => report));
    return explainAsHtml({ files, findings, statements: contents.flatMap(({ statements }) => statements) });
  },
};
