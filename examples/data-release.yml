# A GitHub Actions workflow for the repository that holds your inputs. Copy it to
# .github/workflows/, keep the input files and censal.yml in inputs/, and set two repository
# variables: CENSAL_REPOSITORY (owner/name) and CENSAL_REF (a tag or commit, so that the method
# changes only when you change it).
#
# Every change is built, tested and compared with the last release. A tag such as vintage-2025
# also publishes it. The comparison fails if a county, or a town of 1,000 or more, has moved by more
# than 10% in any year. To accept a larger move, raise --fail-over in the same pull request.

name: Data release

on:
  pull_request:
  push:
    branches: [main]
    tags: ["vintage-*"]

env:
  STATE: NC
  GH_TOKEN: ${{ github.token }}
  GH_REPO: ${{ github.repository }}

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.CENSAL_REPOSITORY }}
          ref: ${{ vars.CENSAL_REF }}
          path: censal-source
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # With the pinned versions, a figure cannot change because a library did.
      - run: pip install -c censal-source/constraints.txt ./censal-source

      - name: Check the inputs
        run: censal check inputs --state "$STATE"

      # Bad input or a failed data test ends the job here, and nothing is published.
      - name: Build and test
        run: censal build inputs --state "$STATE" --out release

      - name: Compare with the last release
        run: |
          status=0
          if [ "$(gh release list --limit 1 --json tagName --jq length)" = 0 ]; then
            echo "This is the first release." > changes.txt
          else
            gh release download --pattern release.zip --output previous.zip
            unzip -q previous.zip -d previous
            censal diff previous/release release --fail-over 10 > changes.txt || status=$?
          fi
          { echo '```'; cat changes.txt; echo '```'; } | tee notes.md >> "$GITHUB_STEP_SUMMARY"
          exit "$status"

      # A release that moved too far is still kept, so that it can be looked at.
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: release
          path: |
            release
            notes.md

  publish:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: |
          zip -qr release.zip release
          gh release create "$GITHUB_REF_NAME" --notes-file notes.md \
            release.zip release/report.html release/population.xlsx
