# Tests, audits and packs. A release runs the same job, and publishes what it packed.
name: Check

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:
    inputs:
      url:
        description: The address that the site will have
        type: string
        required: true
      tag:
        description: The release's tag, which must match the version
        type: string
        required: true

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: .ci/run
        env:
          LIFEPLAN_BROWSER: /usr/bin/google-chrome
      - run: npm run audit
      - run: npm run release -- --url "$SITE_URL" --tag "$TAG"
        env:
          SITE_URL: ${{ inputs.url || 'https://example.com/lifeplan' }}
          TAG: ${{ inputs.tag }}
      - if: inputs.tag
        uses: actions/upload-pages-artifact@v4
        with:
          path: build/release/site
      - if: inputs.tag
        uses: actions/upload-artifact@v4
        with:
          name: release
          path: |
            build/release/files
            build/release/notes.md
