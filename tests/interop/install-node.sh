#!/bin/sh
# Installs node-opcua, as locked in node/package-lock.json, unless that is done. Needs Node 20 or later.
set -eu
cd "$(dirname "$0")/node"
if ! command -v npm >/dev/null; then
    echo "The interoperability tests need Node.js 20 or later, with npm." >&2
    exit 1
fi
if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci
    cp package-lock.json node_modules/.installed
fi
