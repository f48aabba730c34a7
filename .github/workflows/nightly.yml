# Tracks the nightly suite, and keeps its history on a branch of its own, since caches and artifacts expire.
name: nightly
on:
  schedule: [{ cron: "17 2 * * *" }]
  workflow_dispatch:
    inputs:
      accept:
        description: To make this run the baseline, the reason for the change
permissions: { contents: write }
concurrency: nightly
jobs:
  track:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: sudo apt-get update && sudo apt-get install -y libsvm-tools && npm ci
      - name: Check out the history
        run: |
          if git ls-remote --exit-code --heads origin nightly-history; then
            git fetch origin nightly-history
            git worktree add -B nightly-history ../history FETCH_HEAD
          else
            git worktree add --orphan -b nightly-history ../history
          fi
      - name: Track
        shell: bash
        env:
          ACCEPT: ${{ inputs.accept }}
        run: |
          node dist/cli/main.js track --offline --history ../history/nights.jsonl ${ACCEPT:+"--accept=$ACCEPT"} |
            tee -a "$GITHUB_STEP_SUMMARY"
      - name: Keep the history
        if: ${{ !cancelled() }}
        working-directory: ../history
        run: |
          git add nights.jsonl
          git -c user.name=smobench -c user.email=smobench@example.invalid commit -m "Night of $(date -u +%F)"
          git push origin nightly-history
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: { name: trends, path: reports/local/track }
