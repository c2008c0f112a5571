name: suffixcheck

on:
  schedule:
    - cron: "23 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

env:
  # The two commands that `suffixcheck init` printed. For a module, change --target below to --module.
  BUILD: cc -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all adapter.c -o fuzz-target
  TARGET: ./fuzz-target
  TIME: 1h

jobs:
  fuzz:
    runs-on: ubuntu-latest
    # Shrinking may go on after the search has ended.
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm ci
      - run: sh -c "$BUILD"
      # With exec, a cancelled job signals the campaign itself, which then writes its record.
      - run: exec node_modules/.bin/suffixcheck fuzz --target "$TARGET" --time "$TIME" --seed "nightly-$GITHUB_RUN_ID"
      - run: cat reports/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: suffixcheck
          path: |
            reports
            corpus
