#!/usr/bin/env bash
# Installs the committed state of tsant in both ways, each in an empty folder, and builds a sample with no Java on the PATH.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/bin"
ln -s "$(command -v node)" "$scratch/bin/node"
tarball=$scratch/$(cd "$root" && npm pack --silent --pack-destination "$scratch")

for source in "$tarball" "git+file://$root"; do
  folder=$(mktemp -d -p "$scratch")
  cd "$folder"
  echo '{ "private": true }' >package.json
  npm install --silent "$source"
  cp -r "$root/samples/site-theme" project
  cd project
  rm -rf build dist
  env -i PATH="$scratch/bin:$folder/node_modules/.bin" tsant jar-target
  unzip -tq dist/site-theme-1.4.0.jar
done
