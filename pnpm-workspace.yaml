packages:
  - packages/*

# `pnpm start` and `pnpm test` install what they need, so each works on a fresh clone.
verifyDepsBeforeRun: install

# BullMQ's optional native add-on comes prebuilt, so its install script need not run.
allowBuilds:
  msgpackr-extract: false
