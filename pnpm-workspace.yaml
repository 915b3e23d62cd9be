packages:
  - packages/*

# Tests and tools may import any package. What source may import is in each package.json, and knip enforces it.
publicHoistPattern:
  - "@grail/*"

# Each of these works without its install script.
ignoredBuiltDependencies:
  - esbuild
  - nx
