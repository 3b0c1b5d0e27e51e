packages:
  - packages/*

# `pnpm start` and `pnpm test` install what they need, so each works on a fresh clone.
verifyDepsBeforeRun: install
