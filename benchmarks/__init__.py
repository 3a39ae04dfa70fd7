"""The bridge measured beside its peers: `make bench`. docs/performance.md explains each part."""
