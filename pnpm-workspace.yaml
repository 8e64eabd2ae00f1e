packages:
  - packages/*
  - examples/hello
  - tests

# Their binaries arrive as optional dependencies, so their install scripts have nothing to do.
allowBuilds:
  esbuild: false
  '@parcel/watcher': false
