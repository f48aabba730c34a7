# Compares a pull request with the branch that it is to join, and shows the result on the job's page.
name: pull request
on: pull_request
permissions: { contents: read }
concurrency:
  group: track-${{ github.ref }}
  cancel-in-progress: true
jobs:
  track:
    runs-on: ubuntu-latest
    steps:
      # This checks out the merge, whose first parent is that branch.
      - uses: actions/checkout@v7
        with: { fetch-depth: 2 }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: sudo apt-get update && sudo apt-get install -y libsvm-tools && npm ci
      - name: Track
        shell: bash
        run: node dist/cli/main.js track --offline --against HEAD^ | tee -a "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: { name: comparison, path: reports/local/track }
