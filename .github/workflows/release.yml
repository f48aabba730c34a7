# Attaches the built package to a release, so that installing it needs no compiler and no git.
name: release
on:
  release: { types: [published] }
permissions: { contents: write }
jobs:
  attach:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npm pack
      - run: scripts/check-install.sh "$PWD"/smobench-*.tgz
      - run: gh release upload "$TAG" smobench-*.tgz --clobber
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
