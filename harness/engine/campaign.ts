// One run: corpus entries first, then the plan's batches, with shrinking ahead of further search.
import { signatureOf, type Property } from "../../properties/toolkit/contract.ts";
import { caseNumberAt, compareCases, BORROWED } from "./planning/cases.ts";
import type { StoredEntry } from "./findings/corpus.ts";
import { Findings, type Covering, type Finding, type FindingContext } from "./findings/findings.ts";
import type { Batch, Plan } from "./planning/plan.ts";
import type { Counterexample, PropertyRecord } from "./records/record.ts";
import { addStats, emptyStats, type Stats } from "./records/stats.ts";
import { Withdrawn, type Donor, type Executor, type SearchTask } from "./tasks.ts";
import { judge, type Verdict } from "./records/verdict.ts";

/** How many digests of inputs that passed go with a task. A worker remembers those that it was told before. */
const PASSED_SHARED = 512;

export interface CampaignOptions extends FindingContext {
  readonly properties: readonly Property[];
  readonly executor: Executor;
  /** Without a plan the entries are the whole run, and count as its cases. */
  readonly plan: Plan | undefined;
  /** Valid entries of the properties, and whether each lies in the corpus that this run writes. */
  readonly entries: readonly (StoredEntry & { readonly own: boolean })[];
  readonly donors: readonly Donor[];
  /** Search no further once something has failed. */
  readonly bail: boolean;
  onFinding?(property: Property, counterexample: Counterexample): void;
}

interface Ledger {
  readonly stats: Stats;
  readonly findings: Findings;
  replayed: number;
  verdict?: Verdict;
}

export class Campaign {
  private readonly ledgers = new Map<Property, Ledger>();
  private readonly underWay = new Set<Batch>();
  private passed: number[] = [];
  private failed = false;

  constructor(private readonly options: CampaignOptions) {
    const coverings: Covering[] = [];
    for (const property of options.properties) {
      const verdict: Verdict | undefined =
        property.skip === undefined ? undefined : { status: "skipped", reason: property.skip };
      this.ledgers.set(property, {
        stats: emptyStats(),
        findings: new Findings(property, options, coverings),
        replayed: 0,
        verdict,
      });
    }
  }

  private ledger(property: Property): Ledger {
    return this.ledgers.get(property) as Ledger;
  }

  /** Ends when the work does, or when the executor is closed. */
  async run(): Promise<void> {
    const { plan, executor } = this.options;
    const entries = [...this.options.entries];
    // A queue whose slots are all taken asks the plan for nothing, and would never learn that the time is up.
    const clock = setInterval(() => {
      if (this.bailing || (plan?.ordered === false && plan.progress() >= 1)) executor.windDown();
    }, 100);
    try {
      await this.drain(() => {
        const entry = entries.shift();
        return entry && this.recheck(entry);
      });
      await this.drain(() => this.nextShrink() ?? this.nextSearch());
    } finally {
      clearInterval(clock);
    }
  }

  /** Keeps the executor's slots full until `start` has nothing more and nothing is under way. */
  private drain(start: () => Promise<void> | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      let running = 0;
      const fill = (): void => {
        while (running < this.options.executor.slots) {
          const job = start();
          if (job === undefined) break;
          running++;
          job
            .then(() => running--)
            .then(fill)
            .catch(reject);
        }
        if (running === 0) resolve();
      };
      fill();
    });
  }

  private async recheck(stored: CampaignOptions["entries"][number]): Promise<void> {
    const { executor, seed, plan, variant: ownVariant } = this.options;
    const property = this.options.properties.find(({ id }) => id === stored.entry.property) as Property;
    const ledger = this.ledger(property);
    const variant = { ...stored.entry.variant, ...ownVariant };
    const { stats, sighting } = await executor.run({
      type: "recheck",
      property: property.id,
      variant,
      seed,
      input: stored.entry.input,
      history: stored.entry.history,
      signature: stored.entry.difference && signatureOf(stored.entry.difference),
    });
    ledger.replayed++;
    if (plan === undefined) addStats(ledger.stats, stats);
    if (sighting === undefined) {
      if (property.erratum)
        ledger.verdict = { status: "failed", reason: `${stored.file} no longer refutes it` };
      return;
    }
    // An erratum has to be refuted afresh by the search.
    const listed = plan === undefined || !property.erratum;
    this.failed ||= !property.erratum;
    if (listed || stored.own)
      ledger.findings.seeAgain(stored, sighting, { listed, finish: plan !== undefined && stored.own });
  }

  private get bailing(): boolean {
    return this.options.bail && this.failed;
  }

  private searchTask({ property, ...range }: Batch): SearchTask {
    const { seed, variant, donors } = this.options;
    return {
      type: "search",
      property: property.id,
      variant,
      seed,
      ...range,
      known: [],
      donors: range.stream === BORROWED ? [...donors] : [],
    };
  }

  /** Whether a batch that could still fail at an earlier case is unfinished. */
  private mustWait(property: Property, { sighting }: Finding): boolean {
    const { plan } = this.options;
    const caseNumber = sighting.case;
    if (!plan?.ordered || caseNumber === undefined) return false;
    const open = [...this.underWay, ...(this.bailing ? [] : plan.leftovers())];
    return open.some(
      (batch) =>
        batch.property === property && compareCases(caseNumberAt(this.searchTask(batch), 0), caseNumber) < 0,
    );
  }

  private nextShrink(): Promise<void> | undefined {
    for (const [property, { findings }] of this.ledgers) {
      const finding = findings.unshrunk().find((candidate) => !this.mustWait(property, candidate));
      if (finding) return this.shrink(property, finding);
    }
    return undefined;
  }

  private async shrink(property: Property, finding: Finding): Promise<void> {
    finding.state = "shrinking";
    const { sighting, variant } = finding;
    const { executor, plan, seed } = this.options;
    plan?.clock?.lend(1 / executor.slots);
    const shrunk = await executor.run({ type: "shrink", property: property.id, variant, seed, sighting });
    plan?.clock?.lend(-1 / executor.slots);
    this.ledger(property).findings.finish(finding, shrunk);
    this.options.onFinding?.(property, finding.counterexample);
  }

  private nextSearch(): Promise<void> | undefined {
    const { plan } = this.options;
    const batch = this.bailing ? undefined : plan?.next();
    return plan && batch && this.search(plan, batch);
  }

  private async search(plan: Plan, batch: Batch): Promise<void> {
    const { property } = batch;
    const ledger = this.ledger(property);
    const task = this.searchTask(batch);
    this.underWay.add(batch);
    const searched = await this.options.executor
      .run({ ...task, known: ledger.findings.known(caseNumberAt(task, 0)), passed: this.passed })
      .catch((error: unknown) => {
        if (error instanceof Withdrawn) return undefined;
        throw error;
      });
    this.underWay.delete(batch);
    if (searched === undefined) return;
    addStats(ledger.stats, searched.stats);
    plan.finished(batch, searched.stats);
    this.passed = [...this.passed, ...(searched.passed ?? [])].slice(-PASSED_SHARED);
    if (searched.sighting === undefined) return;
    const others = this.options.bail ? [] : (searched.others ?? []);
    for (const sighting of [searched.sighting, ...others]) ledger.findings.see(sighting);
    if (property.erratum) plan.refuted(property);
    else this.failed = true;
  }

  /** The state of every property so far. */
  records(): PropertyRecord[] {
    return [...this.ledgers].map(
      ([{ id, statement, labels, erratum, domain }, { stats, findings, replayed, verdict }]) => {
        const exhaustive = domain.small && { covers: domain.small.covers, count: domain.small.count };
        const evidence = {
          id,
          statement,
          labels: [...labels],
          erratum,
          ...stats,
          exhaustive,
          replayed,
          counterexamples: findings.counterexamples(),
        };
        return { ...evidence, ...(verdict ?? judge(evidence)) };
      },
    );
  }
}
