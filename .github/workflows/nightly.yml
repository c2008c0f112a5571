name: nightly

on:
  schedule:
    - cron: "17 1 * * *"
  workflow_dispatch:
    inputs:
      time:
        description: How long each shard searches (a job may run for 6 hours)
        default: 5h

permissions:
  contents: read

env:
  # New each night, the same in all shards, and the same again when a job is re-run.
  SEED: nightly-${{ github.run_id }}
  TIME: ${{ inputs.time || '5h' }}

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 350
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm ci
      # With exec, a cancelled job signals the campaign itself, which then writes its record.
      - run: exec node harness/bin.mjs fuzz --time "$TIME" --seed "$SEED" --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      - name: Collect the record and the new corpus entries
        if: always()
        run: |
          mkdir -p shard
          cp reports/run-*.json shard/
          git ls-files -z --others corpus | xargs -0 -r cp --parents -t shard
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: "shard-${{ matrix.shard }}", path: shard, overwrite: true }

  report:
    needs: fuzz
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v8
        with: { pattern: shard-*, path: shards, merge-multiple: true }
      # Before the report, which links to it.
      - run: npm run coverage:fuzz
      - run: node harness/bin.mjs report shards
        if: always()
      - run: cat reports/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: report, path: reports, overwrite: true }
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: new-corpus-entries, path: shards/corpus, if-no-files-found: ignore, overwrite: true }
