// One page that needs no network. The verdict and the failures come first.
import { createHash } from "node:crypto";
import type { RunRecord } from "../../engine/records/record.ts";
import { describeTotals, headline, outlookOf } from "../describe.ts";
import { boundsSection, generatorsSection, timeSection } from "./campaign.ts";
import { implementationsSection, ledgerSection } from "./claims.ts";
import { errataSection, slackSection } from "./errata.ts";
import { failuresSection } from "./failures.ts";
import { Markup, markup } from "./markup.ts";
import { queriesSection } from "./queries.ts";
import { STYLE } from "./style.ts";
import { plotsSection } from "./sweep-plots.ts";

export interface Link {
  readonly title: string;
  readonly href: string;
}

const SCRIPT = `
for (const button of document.querySelectorAll(".command button")) {
  button.hidden = !navigator.clipboard;
  button.onclick = () => navigator.clipboard.writeText(button.previousSibling.textContent).then(() => (button.textContent = "Copied"));
}
for (const link of document.querySelectorAll('nav a[href^="#"]')) {
  link.onclick = () => void document.querySelector(link.hash + " > details:first-child")?.setAttribute("open", "");
}`;

/** Only our own script may run, and nothing may be fetched. */
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

const MARKS = { good: "✓", bad: "✗", incomplete: "!" };

function banner(record: RunRecord): Markup {
  const { command, startedAt, versions, settings, warnings } = record;
  const outlook = outlookOf(record);
  const scope = [
    settings.patterns.length > 0 && `only ${settings.patterns.join(", ")}`,
    settings.oracle !== undefined && `${settings.oracle} oracle`,
    settings.shard && `shard ${settings.shard.index}/${settings.shard.count}`,
  ]
    .filter(Boolean)
    .map((part) => `, ${String(part)}`);
  return markup`<header class="${outlook}"><h1><span aria-hidden="true">${MARKS[outlook]}</span> ${headline(record)}</h1><p>${describeTotals(record)}</p>
<p class="quiet">suffixcheck ${versions.suffixcheck} ${command}${scope}, ${startedAt.replace("T", " ").replace(/:\d\d\.\d+Z/, " UTC")}</p>
${warnings.map((warning) => markup`<p><strong>Warning:</strong> ${warning}</p>`)}</header>`;
}

export function formatPage(record: RunRecord, links: readonly Link[]): string {
  const sections: [Link, Markup | undefined][] = [
    [{ title: "Failures", href: "#failures" }, failuresSection(record)],
    [{ title: "Queries", href: "#queries" }, queriesSection(record)],
    [{ title: "Errata", href: "#errata" }, errataSection(record)],
    [{ title: "Plots", href: "#plots" }, plotsSection(record)],
    [{ title: "Slack", href: "#slack" }, slackSection(record)],
    [{ title: "Claims", href: "#ledger" }, ledgerSection(record)],
    [{ title: "Implementations", href: "#implementations" }, implementationsSection(record)],
    [{ title: "Tightest inputs", href: "#bounds" }, boundsSection(record)],
    [{ title: "Generators", href: "#generators" }, generatorsSection(record)],
    [{ title: "Time", href: "#time" }, timeSection(record)],
  ];
  const navigation = [...sections.flatMap(([link, content]) => (content ? [link] : [])), ...links];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>${headline(record)} · suffixcheck</title><style>${new Markup(STYLE)}</style></head>
<body>${banner(record)}<nav>${navigation.map(({ title, href }) => markup`<a href="${href}">${title}</a>`)}</nav>
<main>${sections.map(([, content]) => content)}</main><script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}
