packages:
  - packages/*
  - tooling/*
  - examples
  - examples/immutable-plugin
  - examples/orders-app

# Lets `npm start` and `npm test` work on a fresh clone.
verifyDepsBeforeRun: install
updateNotifier: false
onlyBuiltDependencies:
  - esbuild
