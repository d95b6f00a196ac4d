packages:
  # The root is listed so that changesets gives it the same version as the rest.
  - .
  - packages/*
  - tools/*
onlyBuiltDependencies:
  - esbuild
