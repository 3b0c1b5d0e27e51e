packages:
  - packages/*
  - bench

# `pnpm start` and `pnpm test` install what they need, so each works on a fresh clone.
verifyDepsBeforeRun: install

# These come prebuilt, so their install scripts need not run.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  msgpackr-extract: false
